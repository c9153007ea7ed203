/** Writes the declaration file of one namespace. */
import { describeFunction } from '../../model/describe'

import type { Entry } from '../../seam/metadata'
import { definedCallbacks } from '../../model/corrections'
import { unixCompanionOf } from '../../model/moved-entries'
import { findEntry, listEntries } from '../../model/repository'
import { classLines } from './classes'
import { enumLines } from './enums'
import { functionLines } from './functions'
import { Inheritance } from './inheritance'
import { isDeclared } from './is-declared'
import { recordLines } from './records'
import type { Scope } from './scope'
import { nameOf } from './selection'
import { handlerType } from './signatures'

import { typeText } from './type-text'
import { unixAliasLines } from './unix-aliases'

function callbackLines(id: string, scope: Scope): string[] {
  const callback = describeFunction(id)
  if (!callback || callback.unsupported) return []
  return [
    ...scope.docs.ofCallable(callback),
    `export type ${callback.name} = ${handlerType(callback, scope)}`,
  ]
}

function entryLines(
  { name, kind }: Pick<Entry, 'name' | 'kind'>,
  inheritance: Inheritance,
  scope: Scope,
): string[] {
  const id = `${scope.namespace}.${name}`
  if (kind === 'function') return functionLines(describeFunction(id), scope)
  if (scope.additions.replaces(scope.namespace, name)) return []

  const entry = findEntry(id)
  if (!entry || !isDeclared(entry)) return []
  switch (entry.kind) {
    case 'callback':
      return callbackLines(id, scope)
    case 'class':
    case 'interface':
      return classLines(entry, inheritance, scope)
    case 'record':
      return recordLines(entry, scope)
    case 'enum':
    case 'flags':
      return enumLines(entry, scope)
    case 'constant':
      return [
        ...scope.docs.of(id, entry),
        `export const ${name}: ${typeText(entry.type, 'out', scope)}`,
      ]
    default:
      return []
  }
}

/** `ids` lists the namespaces of the folder, which it may import. */
export function namespaceFile(scope: Scope, ids: string[]): string {
  const { namespace } = scope
  const inheritance = new Inheritance(scope)
  const body = [
    ...listEntries(namespace).flatMap((entry) => entryLines(entry, inheritance, scope)),
    ...definedCallbacks(namespace).flatMap((id) => callbackLines(id, scope)),
    ...unixAliasLines(scope),
  ]
  const used = new Set([...scope.used, ...scope.docs.links.used])
  const imports = ids
    .filter((id) => nameOf(id) !== namespace && used.has(nameOf(id)))
    .map((id) => {
      // An alias cannot refer to what was imported as a type.
      const keyword = nameOf(id) === unixCompanionOf(namespace) ? 'import' : 'import type'
      return `${keyword} { ${nameOf(id)} } from './${id}.js'`
    })
  return [
    "import type * as $ from './support/index.js'",
    ...imports,
    '',
    // Indenting the body would copy megabytes of text once more.
    `export declare namespace ${namespace} {`,
    ...body,
    '}',
    '',
  ].join('\n')
}
