/** The value side of a class, interface or record. */
import type { Callable } from '../../model/callable'
import { qualifiedName } from '../../model/members'
import type { RecordEntry } from '../../seam/metadata'
import { findEntry } from '../../model/repository'
import { type InstanceEntry, callablesOf } from './own-members'
import type { Scope } from './scope'
import { callSignatures, overloadLines } from './signatures'
import { block, memberKey, quote } from './typescript-syntax'
import { typeText } from './type-text'

/** C declares many constructors as returning a base class (`Gtk.Widget`, `Gio.InputStream`). */
function constructedType(
  entry: InstanceEntry | RecordEntry,
  callable: Callable,
): string | undefined {
  const { kind, outputs, returns } = callable
  if (kind !== 'constructor' || entry.kind !== 'class' || outputs.length !== 1) return undefined
  return qualifiedName(entry) + (returns.nullable ? ' | null' : '')
}

function staticsOf(entry: InstanceEntry | RecordEntry): Callable[] {
  return callablesOf(entry, 'functions').filter(({ kind }) => kind !== 'method')
}

/** node-gtk gives a class the static functions of its interfaces too: `Gio.FileIcon.deserialize`. */
function borrowedStatics(entry: InstanceEntry | RecordEntry, scope: Scope): string[] {
  if (entry.kind !== 'class') return []
  const added = scope.additions.membersOf(`${qualifiedName(entry)}.Statics`)
  const taken = new Set([
    ...staticsOf(entry).map(({ jsName }) => jsName),
    ...added.map(({ name }) => name),
  ])
  return entry.interfaces.flatMap((name) => {
    const source = findEntry(name)
    if (source?.kind !== 'interface') return []
    const keys = staticsOf(source)
      .filter(({ jsName, unsupported }) => !unsupported && !taken.has(jsName))
      .map(({ jsName }) => jsName)
    for (const key of keys) taken.add(key)
    if (keys.length === 0) return []
    return `${scope.global('Pick')}<${scope.named(name)}.Statics, ${keys.map(quote).join(' | ')}>`
  })
}

/** The `Statics` interface. Without `construct`, `instanceof` needs a member to narrow by. */
export function staticsLines(
  entry: InstanceEntry | RecordEntry,
  construct: string[] | undefined,
  scope: Scope,
): string[] {
  const owner = qualifiedName(entry)
  const { additions, docs } = scope
  const functions = staticsOf(entry)
    .filter(({ unsupported }) => !unsupported)
    .flatMap((callable) => {
      const { jsName } = callable
      if (additions.replaces(`${owner}.Statics`, jsName, () => docs.ofCallable(callable, true)))
        return []
      const signatures = callSignatures(callable, scope, constructedType(entry, callable))
      return overloadLines(memberKey(jsName), signatures, callable, scope)
    })
  const constants = (entry.kind === 'record' ? [] : entry.constants).map(
    ({ name, type }) => `readonly ${memberKey(name)}: ${typeText(type, 'out', scope)}`,
  )
  const narrowing = [`[globalThis.Symbol.hasInstance](value: unknown): value is ${owner}`]
  const bases = borrowedStatics(entry, scope)
  return block(`interface Statics${bases.length > 0 ? ` extends ${bases.join(', ')}` : ''}`, [
    `readonly prototype: ${owner}`,
    ...(additions.replaces(`${owner}.Statics`, 'new()') ? [] : (construct ?? narrowing)),
    ...functions,
    ...constants,
  ])
}
