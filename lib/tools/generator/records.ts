/** Declares structs and unions. */
import { isDisposable, qualifiedName, recordConstructor, usableFields } from '../../model/members'
import type { RecordEntry } from '../../seam/metadata'
import { camelCase } from '../../model/names'
import { memberLines, ownMembers, storedText } from './own-members'
import type { Scope } from './scope'
import { callSignatures, overloadLines } from './signatures'
import { staticsLines } from './statics'
import { block, memberKey, quote } from './typescript-syntax'

const DISPOSAL = [
  '/** Lets go of its memory, at the end of a `using`. Later use is a `TypeError`. */',
  '[Symbol.dispose](): void',
]

function constructorLines(entry: RecordEntry, scope: Scope): string[] | undefined {
  const owner = qualifiedName(entry)
  const constructor = recordConstructor(entry)
  if (constructor === undefined) return undefined
  if (constructor !== 'fields' && constructor.inputs.length > 0) {
    const signatures = callSignatures(constructor, scope, owner)
    return overloadLines('new ', signatures, constructor, scope)
  }
  const fields = usableFields(entry)
    .filter(({ writable }) => writable)
    .map(({ name, type }) => `${memberKey(camelCase(name))}?: ${storedText(type, 'in', scope)}`)
  const comment = constructor === 'fields' ? [] : scope.docs.ofCallable(constructor)
  return [
    ...comment,
    `new (${fields.length > 0 ? `fields?: { ${fields.join('; ')} }` : ''}): ${owner}`,
  ]
}

export function recordLines(entry: RecordEntry, scope: Scope): string[] {
  const owner = qualifiedName(entry)
  return [
    ...scope.docs.of(owner, entry),
    ...block(`export interface ${entry.name}`, [
      `readonly '~type': $.Lineage<${quote(owner)}>`,
      ...[...ownMembers(entry, scope)].flatMap(([name, member]) =>
        memberLines(name, member, scope),
      ),
      ...(isDisposable(entry) ? DISPOSAL : []),
    ]),
    ...block(
      `export namespace ${entry.name}`,
      staticsLines(entry, constructorLines(entry, scope), scope),
    ),
    `export const ${entry.name}: ${owner}.Statics`,
  ]
}
