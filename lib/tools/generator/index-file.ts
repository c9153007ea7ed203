/** The files by which a compiler enters a folder of declarations. */
import type { AdditionFile } from './additions'
import { CORE, nameOf } from './selection'
import { block } from './typescript-syntax'

const REDIRECT = 'redirect.d.cts'
const GLOBAL = 'NodeGioDeclarations'

/**
 * Types from two folders would not be assignable to each other, so a folder outside the package
 * takes the place of the package's own. An ambient module can do that, but cannot import by a
 * relative path: it reaches the index by a global name.
 */
function redirectLines(): string[] {
  return [
    '// Makes node-gio use the declarations in this folder.',
    ...block("declare module 'node-gio/namespaces'", [`export = ${GLOBAL}`]),
  ]
}

function indexLines(ids: string[], additions: AdditionFile[]): string[] {
  const added = ids.filter((id) => !CORE.includes(id))
  return [
    '/// <reference types="node" />',
    '/// <reference lib="es2020" />',
    '/// <reference lib="esnext.disposable" />',
    ...additions.map(({ name }) => `import './additions/${name.replace(/\.d\.ts$/, '.js')}'`),
    ...ids.map((id) => `import { ${nameOf(id)} } from './${id}.js'`),
    '',
    `export { ${CORE.map(nameOf).join(', ')} }`,
    '// Their values come from loadNamespace().',
    `export type { ${added.map(nameOf).join(', ')} }`,
    "export type * from './support/index.js'",
    '',
    '/** What `loadNamespace` returns for each declared namespace. */',
    ...block(
      'export interface Namespaces',
      ids.map((id) => `'${id}': typeof ${nameOf(id)}`),
    ),
  ]
}

/** The text of each file, by its name. */
export function indexFiles(
  ids: string[],
  additions: AdditionFile[],
  isInPackage: boolean,
): [name: string, text: string][] {
  const text = (lines: string[]): string => `${lines.join('\n')}\n`
  const index = indexLines(ids, additions)
  if (isInPackage) return [['index.d.ts', text(index)]]
  const reference = `/// <reference path="./${REDIRECT}" />`
  return [
    ['index.d.ts', text([reference, ...index, `export as namespace ${GLOBAL}`])],
    [REDIRECT, text(redirectLines())],
  ]
}
