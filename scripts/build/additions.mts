// Lists what typings/additions/ declares. The generator needs that list where the package is
// installed, and the TypeScript compiler is not there.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import type TypeScript from 'typescript'
import type { AdditionFile } from '../../lib/tools/generator/additions.js'
import { root } from './project.mjs'
import { filesIn } from './stamps.mjs'

// With `import`, Node would first scan all of the compiler for its exports.
const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript

const AUGMENTED = /^\.\.\/generated\/(.+)\.js$/

/** The names that a statement or a member declares. Symbols have none. */
function namesOf(node: TypeScript.Node): string[] {
  if (ts.isConstructSignatureDeclaration(node)) return ['new()']
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf)
  const name = ts.getNameOfDeclaration(node as TypeScript.Declaration)
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? [name.text] : []
}

function statementsOf({ body }: TypeScript.ModuleDeclaration): readonly TypeScript.Node[] {
  if (!body) return []
  return ts.isModuleBlock(body) ? body.statements : [body]
}

export function describeAddition(name: string, text: string): AdditionFile {
  const source = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
  const file: AdditionFile = { name, text, namespaces: [], members: [], bases: [] }

  function visit(node: TypeScript.Node, path: string[]): void {
    if (ts.isModuleDeclaration(node)) {
      for (const child of statementsOf(node)) visit(child, [...path, node.name.text])
    } else if (ts.isInterfaceDeclaration(node)) {
      const inner = [...path, node.name.text]
      for (const { expression } of node.heritageClauses?.[0]?.types ?? [])
        file.bases.push({ path: inner.join('.'), base: expression.getText() })
      for (const member of node.members) visit(member, inner)
    } else {
      const isMethod = ts.isFunctionLike(node) && !ts.isAccessor(node)
      const isDocumented = text.slice(node.pos, node.getStart()).includes('/**')
      const commentAt = isDocumented ? undefined : node.getStart()
      for (const name of namesOf(node))
        file.members.push({ path: path.join('.'), name, isMethod, commentAt })
    }
  }

  for (const module of source.statements.filter(ts.isModuleDeclaration)) {
    const id = AUGMENTED.exec(module.name.text)?.[1]
    if (id === undefined) continue
    file.namespaces.push(id)
    for (const statement of statementsOf(module)) visit(statement, [])
  }
  return file
}

export function listAdditions(): void {
  const files = filesIn('typings/additions')
    .filter((path) => path.endsWith('.d.ts'))
    .map((path) => describeAddition(basename(path), readFileSync(join(root, path), 'utf8')))
  writeFileSync(join(root, 'dist/additions.json'), JSON.stringify(files))
}
