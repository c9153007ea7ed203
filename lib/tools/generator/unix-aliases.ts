import { movedEntries } from '../../model/moved-entries'
import { findEntry } from '../../model/repository'
import { isDeclared } from './is-declared'
import type { Scope } from './scope'

/** Declares the entries that have moved to GioUnix or GLibUnix under their former names too. */
export function unixAliasLines(scope: Scope): string[] {
  return movedEntries(scope.namespace).flatMap(({ id, key, formerKey }) => {
    const entry = findEntry(id)
    if (!entry || !isDeclared(entry)) return []
    return `export import ${formerKey} = ${scope.named(id.replace(/\..*/, `.${key}`))}`
  })
}
