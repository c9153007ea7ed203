import { run } from '../run-command.mjs'
import { packageFile, root } from './project.mjs'
import { digestOf, filesIn, whenChanged } from './stamps.mjs'

function nodeGyp(command: string): void {
  const withHeaders = ['bash', 'scripts/install/with-node-headers.sh', process.execPath]
  const script = packageFile('node-gyp/bin/node-gyp.js')
  run([...withHeaders, script, command, '--loglevel=error'], { cwd: root })
}

/** Compiles native/ to build/Release/node_gio.node. */
export function buildAddon(): void {
  const files = filesIn('native')
  const sources = files.filter((file) => file.endsWith('.cc'))
  const { GYP_DEFINES, CXXFLAGS, LDFLAGS } = process.env
  const configuration = JSON.stringify([
    digestOf(['binding.gyp']),
    process.version,
    GYP_DEFINES,
    CXXFLAGS,
    LDFLAGS,
    sources,
  ])

  whenChanged({ name: 'configure', inputs: configuration, output: 'build/Makefile' }, () =>
    nodeGyp('configure'),
  )
  const inputs = configuration + digestOf(files)
  whenChanged({ name: 'addon', inputs, output: 'build/Release/node_gio.node' }, () => {
    console.error('Compiling the addon')
    nodeGyp('build')
  })
}
