/** Writes a folder of declarations that stands by itself. */
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { requireNamespace, splitNamespaceId } from '../model/repository'
import { packageRoot } from '../seam/load-addon'
import { Additions } from './additions'
import { HEADER, namespaceFile } from './namespace-file'
import { Scope } from './scope'

const TYPINGS = join(packageRoot, 'typings')
export const DEFAULT_FOLDER = join(TYPINGS, 'generated')
const CORE = ['GLib-2.0', 'GObject-2.0', 'Gio-2.0']

function withDependencies(ids: string[], found = new Set<string>()): Set<string> {
  for (const id of ids) {
    if (found.has(id)) continue
    found.add(id)
    withDependencies(requireNamespace(...splitNamespaceId(id)).dependencies, found)
  }
  return found
}

export function generate(requested: string[], folder: string): void {
  const ids = [...withDependencies([...CORE, ...requested])].sort()
  const nameOf = (id: string): string => splitNamespaceId(id)[0]
  const additions = new Additions(join(TYPINGS, 'additions'), ids)
  for (const name of ['additions', 'support']) {
    rmSync(join(folder, name), { recursive: true, force: true })
    mkdirSync(join(folder, name), { recursive: true })
  }
  const copy = (path: string, text: string): void =>
    writeFileSync(join(folder, path), text.replaceAll("'../generated/", "'../"))
  for (const { name, text } of additions.files) copy(`additions/${name}`, text)
  for (const name of readdirSync(join(TYPINGS, 'support'))) {
    copy(`support/${name}`, readFileSync(join(TYPINGS, 'support', name), 'utf8'))
  }
  for (const id of ids) {
    const scope = new Scope(nameOf(id), additions, { comment: () => [] })
    const fileOf = (name: string): string => `./${ids.find((other) => nameOf(other) === name)}.js`
    writeFileSync(join(folder, `${id}.d.ts`), namespaceFile(scope, fileOf))
  }
  const index = [
    HEADER,
    '/// <reference types="node" />',
    '/// <reference lib="esnext.disposable" />',
    ...additions.files.map(({ name }) => `import './additions/${name.replace('.d.ts', '.js')}'`),
    ...ids.map((id) => `import { ${nameOf(id)} } from './${id}.js'`),
    `export { ${CORE.map(nameOf).join(', ')} }`,
    `export type { ${ids
      .filter((id) => !CORE.includes(id))
      .map(nameOf)
      .join(', ')} }`,
    "export type * from './support/index.js'",
    'export interface Namespaces {',
    ...ids.map((id) => `  '${id}': typeof ${nameOf(id)}`),
    '}',
    '',
  ]
  writeFileSync(join(folder, 'index.d.ts'), index.join('\n'))
}
