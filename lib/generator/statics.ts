/** The value side of a class, interface or record. */
import type { Callable } from '../model/callable'
import { qualifiedName } from '../model/members'
import type { RecordEntry } from '../model/metadata'
import { type InstanceEntry, callablesOf, memberLines } from './own-members'
import type { Scope } from './scope'
import { callSignatures } from './signatures'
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
  const isAdded = (name: string): boolean => scope.additions.declares(`${owner}.Statics`, name)
  const functions = callablesOf(entry, 'functions')
    .filter(
      ({ kind, unsupported, jsName }) => kind !== 'method' && !unsupported && !isAdded(jsName),
    )
    .flatMap((callable) => {
      const signatures = callSignatures(callable, scope, constructedType(entry, callable))
      return memberLines(callable.jsName, { kind: 'method', id: callable.id, signatures }, scope)
    })
  const constants = (entry.kind === 'record' ? [] : entry.constants).map(
    ({ name, type }) => `readonly ${memberKey(name)}: ${typeText(type, 'out', scope)}`,
  )
  const narrowing = [`[globalThis.Symbol.hasInstance](value: unknown): value is ${owner}`]
  return block('interface Statics', [
    `readonly prototype: ${owner}`,
    ...(isAdded('new()') ? [] : (construct ?? narrowing)),
    ...functions,
    ...constants,
  ])
}
