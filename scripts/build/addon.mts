import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { packageFile, runNode } from './project.mjs'
import { digestOf, filesIn, whenChanged } from './stamps.mjs'

function nodeGyp(...args: string[]): void {
  runNode(packageFile('node-gyp/bin/node-gyp.js'), [...args, '--loglevel=error'])
}

/** Spares node-gyp a download when this Node.js came with its headers. */
function headerOptions(): string[] {
  const prefix = join(process.execPath, '..', '..')
  return existsSync(join(prefix, 'include', 'node', 'common.gypi')) ? [`--nodedir=${prefix}`] : []
}

/** Compiles native/ to build/Release/node_gio.node. */
export function buildAddon(): void {
  const files = filesIn('native')
  const sources = files.filter((file) => file.endsWith('.cc'))
  const configuration = [digestOf(['binding.gyp']), process.version, ...sources].join('\n')

  whenChanged({ name: 'configure', inputs: configuration, output: 'build/Makefile' }, () =>
    nodeGyp('configure', ...headerOptions()),
  )
  const inputs = configuration + digestOf(files)
  whenChanged({ name: 'addon', inputs, output: 'build/Release/node_gio.node' }, () => {
    console.error('Compiling the addon')
    nodeGyp('build', '--jobs=max')
  })
}
