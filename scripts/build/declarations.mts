import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf } from '../run-command.mjs'
import { packageFile, root, runNode } from './project.mjs'
import { digestOf, filesIn, whenChanged } from './stamps.mjs'

const GENERATED = 'typings/generated/'
const LOAD = /loadNamespace\('(\w+)', '([\d.]+)'\)/g

function typelibFolders(): string[] {
  const query = ['--variable=typelibdir', 'gobject-introspection-1.0']
  const system = outputOf(['pkg-config', ...query])
  return [...(process.env.GI_TYPELIB_PATH?.split(':') ?? []), system].filter((folder) =>
    existsSync(folder),
  )
}

/** Changes when a typelib is installed, removed or upgraded. */
function describeTypelibs(): string {
  return typelibFolders()
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`)
    .join('\n')
}

/** Declares GLib, GObject and Gio, as installed here, in typings/generated/. */
export function generateNamespaceDeclarations(): void {
  const sources = ['lib/model', 'lib/tools/generator', 'lib/support', 'typings']
    .flatMap(filesIn)
    .filter((file) => !file.startsWith(GENERATED))
  const inputs =
    digestOf([
      ...sources,
      'dist/additions.json',
      'lib/tools/cli/types.ts',
      'native/typelib/typelib-json.cc',
    ]) + describeTypelibs()

  whenChanged({ name: 'namespaces', inputs, output: `${GENERATED}index.d.ts` }, () =>
    runNode('dist/cli/main.js', ['types']),
  )
}

/**
 * Adds the other namespaces that the examples load, which every later run keeps. One that is not
 * installed is left out, since only the type check of the examples needs it.
 */
export function declareExampleNamespaces(): void {
  const loaded = filesIn('examples')
    .flatMap((file) => [...readFileSync(join(root, file), 'utf8').matchAll(LOAD)])
    .map(([, name, version]) => `${name}-${version}`)
  const missing = [...new Set(loaded)].filter(
    (id) =>
      !existsSync(join(root, `${GENERATED}${id}.d.ts`)) &&
      typelibFolders().some((folder) => existsSync(join(folder, `${id}.typelib`))),
  )
  if (missing.length > 0) runNode('dist/cli/main.js', ['types', ...missing])
}

function declarationFiles(): string[] {
  return filesIn('dist').filter((name) => name.endsWith('.d.ts'))
}

/** Compilers that resolve as Node.js 10 did, as under `"module": "commonjs"`, know no "imports". */
function nameNamespacesPublicly(): void {
  for (const file of declarationFiles()) {
    const text = readFileSync(join(root, file), 'utf8')
    writeFileSync(join(root, file), text.replace(/(?<=['"])#(?=namespaces['"])/g, 'node-gio/'))
  }
}

/** Writes the declarations of lib/ beside its JavaScript in dist/. */
export function emitLibraryDeclarations(): void {
  const inputs = digestOf([
    'tsconfig.json',
    'scripts/build/declarations.mts',
    ...filesIn('lib'),
    ...filesIn('typings'),
  ])

  whenChanged({ name: 'declarations', inputs, output: 'dist/index.d.ts' }, () => {
    console.error('Writing the declarations of dist/')
    for (const file of declarationFiles()) rmSync(join(root, file))
    runNode(packageFile('typescript/lib/tsc.js'), ['--emitDeclarationOnly', '--noCheck'])
    nameNamespacesPublicly()
  })
}
