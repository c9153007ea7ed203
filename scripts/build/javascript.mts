import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type TypeScript from 'typescript'
import { root } from './project.mjs'
import { digestOf, filesIn, whenChanged } from './stamps.mjs'

let transpile: ((source: string) => string) | undefined

/** Loading the compiler takes longer than a build that has nothing to do. */
function loadTranspiler(): (source: string) => string {
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript
  const json: unknown = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config
  const compilerOptions = ts.parseJsonConfigFileContent(json, ts.sys, root).options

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

function outputOf(source: string): string {
  return source.replace(/^lib/, 'dist').replace(/\.ts$/, '.js')
}

function removeOutputsWithoutSource(sources: string[]): void {
  const wanted = new Set(sources.map(outputOf))
  for (const file of filesIn('dist')) {
    if (!wanted.has(file.replace(/\.d\.ts$/, '.js'))) rmSync(join(root, file))
  }
}

/**
 * Compiles lib/ to dist/, without checking types: they need the generated declarations, and the
 * generator is itself in lib/.
 */
export function buildJavaScript(): void {
  const sources = filesIn('lib').filter((file) => /(?<!\.d)\.ts$/.test(file))
  removeOutputsWithoutSource(sources)

  for (const source of sources) {
    const output = outputOf(source)
    whenChanged({ name: output, inputs: digestOf([source, 'tsconfig.json']), output }, () => {
      transpile ??= loadTranspiler()
      const path = join(root, output)
      const code = transpile(source)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, code)
      if (code.startsWith('#!')) chmodSync(path, 0o755)
    })
  }
}
