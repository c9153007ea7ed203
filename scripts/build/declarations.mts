import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf } from '../run-command.mjs'
import { packageFile, runNode } from './project.mjs'
import { digestOf, filesIn, whenChanged } from './stamps.mjs'

const GENERATED = 'typings/generated/'

/** Changes when a typelib is installed, removed or upgraded. */
function describeTypelibs(): string {
  const query = ['--variable=typelibdir', 'gobject-introspection-1.0']
  const system = outputOf(['pkg-config', ...query])
  return [...(process.env.GI_TYPELIB_PATH?.split(':') ?? []), system]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`)
    .join('\n')
}

/** Declares GLib, GObject and Gio, as installed here, in typings/generated/. */
export function generateNamespaceDeclarations(): void {
  const sources = ['lib/model', 'lib/generator', 'typings']
    .flatMap(filesIn)
    .filter((file) => !file.startsWith(GENERATED))
  const inputs =
    digestOf([...sources, 'lib/cli/types.ts', 'native/typelib-json.cc']) + describeTypelibs()

  whenChanged({ name: 'namespaces', inputs, output: `${GENERATED}index.d.ts` }, () =>
    runNode('dist/cli/main.js', ['types']),
  )
}

/** Writes the declarations of lib/ beside its JavaScript in dist/. */
export function emitLibraryDeclarations(): void {
  const inputs = digestOf(['tsconfig.json', ...filesIn('lib'), ...filesIn('typings')])

  whenChanged({ name: 'declarations', inputs, output: 'dist/index.d.ts' }, () => {
    console.error('Writing the declarations of dist/')
    runNode(packageFile('typescript/lib/tsc.js'), ['--emitDeclarationOnly', '--noCheck'])
  })
}
