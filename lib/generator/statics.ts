/** The value side of a class, interface or record. */
import type { Callable } from '../model/callable'
import { qualifiedName } from '../model/members'
import type { RecordEntry } from '../model/metadata'
import { type InstanceEntry, callablesOf } from './own-members'
import type { Scope } from './scope'
import { callSignatures, overloadLines } from './signatures'
import { block, memberKey } from './syntax'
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

/** The `Statics` interface. Without `construct`, `instanceof` needs a member to narrow by. */
export function staticsLines(
  entry: InstanceEntry | RecordEntry,
  construct: string[] | undefined,
  scope: Scope,
): string[] {
  const owner = qualifiedName(entry)
  const { additions, docs } = scope
  const functions = callablesOf(entry, 'functions')
    .filter(({ kind, unsupported }) => kind !== 'method' && !unsupported)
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
  return block('interface Statics', [
    `readonly prototype: ${owner}`,
    ...(additions.replaces(`${owner}.Statics`, 'new()') ? [] : (construct ?? narrowing)),
    ...functions,
    ...constants,
  ])
}
