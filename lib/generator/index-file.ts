import type { AdditionFile } from './additions'
import { CORE, nameOf } from './selection'
import { block } from './syntax'

/** The entry of a folder. From a folder outside the package, it also types `loadNamespace`. */
export function indexFile(ids: string[], additions: AdditionFile[], isInPackage: boolean): string {
  const added = ids.filter((id) => !CORE.includes(id))
  const table = (listed: string[]): string[] => listed.map((id) => `'${id}': typeof ${nameOf(id)}`)
  const augmentation = [
    ...block('interface AddedNamespaces', table(added)),
    ...block("declare module 'node-gio/namespaces'", [
      'interface Namespaces extends AddedNamespaces {}',
    ]),
  ]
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
    ...block('export interface Namespaces', table(ids)),
    ...(isInPackage ? [] : augmentation),
    '',
  ].join('\n')
}
