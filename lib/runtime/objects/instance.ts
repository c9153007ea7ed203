import { ancestry } from '../../model/members'
import type { ClassEntry, InterfaceEntry } from '../../seam/metadata'
import { type GTypeId, addon } from '../../seam/addon'
import { isDisposed } from '../../seam/disposal'
import type { Members } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'
import { wrongType } from '../../support'

export const G_TYPE_OBJECT = 80

/** A look-up by the GType of a GObject and a name, made once. */
export function cachedByType<T>(
  find: (gtype: GTypeId, name: string) => T,
): (gtype: GTypeId, name: string) => T {
  const byType = new Map<GTypeId, Map<string, T>>()
  return (gtype, name) => {
    let names = byType.get(gtype)
    if (!names) byType.set(gtype, (names = new Map<string, T>()))
    let found = names.get(name)
    if (found === undefined) names.set(name, (found = find(gtype, name)))
    return found
  }
}

let lastChecked = G_TYPE_OBJECT

/** The GType of a GObject. Throws for anything else. */
export function gtypeOfObject(value: unknown, subject: string): GTypeId {
  const gtype = gtypeOfInstance(value)
  if (gtype === lastChecked) return gtype
  if (gtype === 0 || !addon.isA(gtype, G_TYPE_OBJECT))
    throw wrongType(subject, 'a GObject.Object', value)
  return (lastChecked = gtype)
}

/** The classes and interfaces that typelibs know of a GType, in the order of look-up. */
export function describedTypes(gtype: GTypeId): (ClassEntry | InterfaceEntry)[] {
  return [...new Set(addon.namesOfGType(gtype).flatMap(ancestry))]
}

const labels = new Map<GTypeId, string>()

export function setTypeLabel(gtype: GTypeId, label: string): void {
  labels.set(gtype, label)
}

/** What messages call a type. */
export function typeLabel(gtype: GTypeId): string {
  const [own = 'GObject.Object', firstInterface = own] = addon.namesOfGType(gtype)
  return labels.get(gtype) ?? (own === 'GObject.Object' ? firstInterface : own)
}

/** What messages call the type of a value, if it has one. */
export function typeNameOfInstance(value: unknown): string | undefined {
  const gtype = gtypeOfInstance(value)
  if (isDisposed(value)) return `${value.constructor.name} that was disposed of`
  if (!gtype) return undefined
  const [own = (value as object).constructor.name, ...interfaces] = addon.namesOfGType(gtype)
  return own === 'GObject.Object' ? (interfaces[0] ?? own) : own
}

/** The GType that a prototype, an enum or flags have of their own; 0 if none. */
export function ownGType(holder: unknown): GTypeId {
  const has = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, '__gtype__')
  const gtype = has ? (holder as Members).__gtype__ : undefined
  return typeof gtype === 'bigint' ? Number(gtype) : 0
}
