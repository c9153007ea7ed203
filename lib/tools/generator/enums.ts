/** Declares enums and flags. */
import { correctionFor } from '../../model/corrections'
import { qualifiedName } from '../../model/members'
import type { EnumEntry } from '../../seam/metadata'
import { functionLines } from './functions'
import { callablesOf } from './own-members'
import type { Scope } from './scope'
import { block, memberKey } from './typescript-syntax'

export function enumLines(entry: EnumEntry, scope: Scope): string[] {
  const owner = qualifiedName(entry)
  // Without values, an enum takes any number (0, a | b), but still no member of another enum.
  const open = entry.kind === 'flags' || correctionFor(owner)?.open
  const byKey = new Map(entry.members.map((member) => [member.name.toUpperCase(), member]))
  const members = [...byKey]
    // TypeScript keeps numeric names for the way back from a value to its name.
    .filter(([key]) => String(Number(key)) !== key)
    .flatMap(([key, member]) => [
      ...scope.docs.of(`${owner}:${member.name}`, member),
      `${memberKey(key)}${open ? '' : ` = ${member.value}`},`,
    ])
  const functions = callablesOf(entry, 'functions').flatMap((item) => functionLines(item, scope))
  return [
    ...scope.docs.of(owner, entry),
    ...block(`export enum ${entry.name}`, members),
    ...(functions.length > 0 ? block(`export namespace ${entry.name}`, functions) : []),
  ]
}
