// The hand-written declarations that users compile against, without their comments.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { projectRoot } from '../../support/run-program.mjs'

const printer = ts.createPrinter({ removeComments: true })
const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))

const ENTRY_POINTS = Object.entries(manifest.exports)
  .filter(([, { types }]) => types?.startsWith('./dist/'))
  .map(([path, { types }]) => ({ name: join('node-gio', path), file: join(projectRoot, types) }))
  .sort((a, b) => (a.name < b.name ? -1 : 1))

function print(node) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *(#private|private (?!constructor)).*\n/gm, '')
    .replace(/import\(["'][./][^)]*\)\./g, '')
}

/** Those of a symbol's declarations that are statements in dist/. */
function ownDeclarations(symbol) {
  return (symbol?.declarations ?? []).filter(
    (node) =>
      relative(projectRoot, node.getSourceFile().fileName).startsWith('dist/') &&
      (ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent))),
  )
}

/**
 * Each entry point as `{ name, values, text }`: `values` names what it should export at run time,
 * and `text` has its exports and every type that they mention, exported or not.
 */
export function describeEntryPoints() {
  const files = ENTRY_POINTS.map(({ file }) => file)
  const program = ts.createProgram(files, { module: ts.ModuleKind.Node16, types: [], noLib: true })
  const checker = program.getTypeChecker()
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const isTypeOnly = (symbol) => symbol.declarations.some(ts.isTypeOnlyExportDeclaration)

  return ENTRY_POINTS.map(({ name, file }) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )
    const isValue = (symbol) => resolve(symbol).flags & ts.SymbolFlags.Value && !isTypeOnly(symbol)
    const names = (symbols) => symbols.map((symbol) => symbol.name).sort()
    const values = names(exported.filter(isValue))
    const types = names(exported.filter((symbol) => !isValue(symbol)))

    const reached = new Set(exported.map(resolve))
    const follow = (node) => {
      if (ts.isIdentifier(node)) reached.add(resolve(checker.getSymbolAtLocation(node)))
      ts.forEachChild(node, follow)
    }
    for (const symbol of reached) ownDeclarations(symbol).forEach(follow)

    const declarations = [...reached]
      .filter((symbol) => ownDeclarations(symbol).length > 0)
      .map((symbol) => [symbol.name, ownDeclarations(symbol).map(print).join('\n')])
      .sort()
      .map(([, text]) => text)
    const lists = [...values.map((n) => `export ${n}`), ...types.map((n) => `export type ${n}`)]
    return { name, values, text: [lists.join('\n'), ...declarations].join('\n\n') }
  })
}

/** Each hand-written file of typings/ as `{ name, text }`. */
export function describeTypings() {
  return readdirSync(join(projectRoot, 'typings'), { recursive: true })
    .filter((path) => path.endsWith('.d.ts') && !path.startsWith('generated/'))
    .sort()
    .map((path) => {
      const name = join('typings', path)
      const source = readFileSync(join(projectRoot, name), 'utf8')
      const { statements } = ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true)
      const declarations = statements.filter((node) => !ts.isImportDeclaration(node))
      return { name, text: declarations.map(print).join('\n') }
    })
}
