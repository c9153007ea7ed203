/** The one table of exceptions. Its rows are kept in a file for each kind. */
import { formerId } from '../unix-names'
import { ANNOTATIONS } from './annotations'
import { DESKTOP } from './desktop'
import { CONSTRUCTION } from './construction'
import type { Exception } from './correction'
import { IMPLEMENTATIONS } from './implementations'
import { OLDER_TYPELIBS } from './older-typelibs'
import { OPERATIONS } from './operations'
import { REFUSALS } from './refusals'
import { SOCKETS } from './sockets'

export type { Exception }

const byId = new Map<string, Exception>()
const byPrefix: [prefix: string, exception: Exception][] = []

for (const [ids, exception] of [
  ...ANNOTATIONS,
  ...DESKTOP,
  ...IMPLEMENTATIONS,
  // After those, since the last reason is the one that a refusal gives.
  ...CONSTRUCTION,
  ...OLDER_TYPELIBS,
  ...OPERATIONS,
  ...REFUSALS,
  ...SOCKETS,
]) {
  for (const id of ids.trim().split(/\s+/)) {
    const earlier = byId.get(id)
    if (id.endsWith('*')) byPrefix.push([id.slice(0, -1), exception])
    else
      byId.set(
        id,
        earlier
          ? { ...earlier, ...exception, args: { ...earlier.args, ...exception.args } }
          : exception,
      )
  }
}

export function exceptionFor(id: string): Exception | undefined {
  return (
    byId.get(id) ??
    byId.get(formerId(id)) ??
    byPrefix.find(([prefix]) => id.startsWith(prefix))?.[1]
  )
}

/** The ids of the callback types that the table adds to a namespace. */
export function definedCallbacks(namespace: string): string[] {
  return [...byId]
    .filter(([id, rule]) => rule.define && id.startsWith(`${namespace}.`))
    .map(([id]) => id)
}
