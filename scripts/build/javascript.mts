import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type TypeScript from 'typescript'
import { withBundles } from './bundle.mjs'
import { root, runNode } from './project.mjs'
import { digestOf, filesIn, whenChanged } from './stamps.mjs'

let transpile: ((source: string) => string) | undefined

/** Loading the compiler takes longer than a build that has nothing to do. */
function loadTranspiler(): (source: string) => string {
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript
  const json: unknown = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config
  const { options } = ts.parseJsonConfigFileContent(json, ts.sys, root)
  // Every import would have to read them. The declarations keep theirs.
  const compilerOptions = { ...options, removeComments: true }

  return (source) => {
    const fileName = join(root, source)
    const { outputText, diagnostics = [] } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
      compilerOptions,
      fileName,
      reportDiagnostics: true,
    })
    if (diagnostics.length === 0) return outputText
    throw new Error(
      ts.formatDiagnostics(diagnostics, {
        getCanonicalFileName: (name) => name,
        getCurrentDirectory: () => root,
        getNewLine: () => '\n',
      }),
    )
  }
}

function write(file: string, code: string): void {
  const path = join(root, file)
  if (existsSync(path) && readFileSync(path, 'utf8') === code) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, code)
  if (code.startsWith('#!')) chmodSync(path, 0o755)
}

function compile(id: string): string {
  const [source, output] = [`lib/${id}.ts`, `.cache/modules/${id}.js`]
  const inputs = digestOf([source, 'tsconfig.json', 'scripts/build/javascript.mts'])
  whenChanged({ name: `modules/${id}.js`, inputs, output }, () => {
    transpile ??= loadTranspiler()
    write(output, transpile(source))
  })
  return readFileSync(join(root, output), 'utf8')
}

/**
 * Compiles lib/ to dist/, without checking types: they need the generated declarations, and the
 * generator is itself in lib/.
 */
export function buildJavaScript(): void {
  const ids = filesIn('lib').flatMap((file) => /(?<=^lib\/).*(?<!\.d)(?=\.ts$)/.exec(file) ?? [])
  const modules = withBundles(new Map(ids.map((id) => [id, compile(id)])))

  for (const file of filesIn('dist')) {
    if (!modules.has(file.replace(/^dist\/|\.js$|\.d\.ts$/g, ''))) rmSync(join(root, file))
  }
  for (const [id, code] of modules) write(`dist/${id}.js`, code)
}

/** Lets an import skip compiling. It runs the library, so the addon has to be built. */
export function saveBytecode(): void {
  const output = `build/bytecode-${process.version}-${process.arch}`
  whenChanged({ name: 'bytecode', inputs: digestOf(['dist/bundles.js']), output }, () =>
    runNode('dist/bundle/save-bytecode.js', []),
  )
}
