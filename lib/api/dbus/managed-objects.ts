/** The objects exported on each connection, for its object managers to list. */
import type { GLib, Gio } from '#namespaces'
import { type Guard, guardOf } from '../../support'
import { OBJECT_MANAGER } from './description'
import { emitSignal } from './emit'
import type { ExportedInterface } from './exported-interface'
import { INTERFACES_ADDED, INTERFACES_REMOVED } from './standard-messages'
import type { Match } from './subscribe'

interface Listed {
  bus: Gio.DBusConnection
  objectPath: string
  interfaces: ExportedInterface[]
}

interface Listing {
  objects: Set<Listed>
  /** Their paths. */
  managers: Set<string>
}

const listings = new WeakMap<Gio.DBusConnection, Listing>()

function listingOf(bus: Gio.DBusConnection): Listing {
  const listing = listings.get(bus) ?? { objects: new Set(), managers: new Set() }
  listings.set(bus, listing)
  return listing
}

function isBelow(path: string, manager: string): boolean {
  return path !== manager && (manager === '/' || path.startsWith(`${manager}/`))
}

type Interfaces = Map<string, Map<string, GLib.Variant>>

function interfacesOf({ interfaces }: Listed): Interfaces {
  // Leave out a property whose getter throws. A direct `Get` reports the error.
  const leaveOut = (): void => {}
  return new Map(
    interfaces.map((each) => [each.description.name, each.properties.readAll(leaveOut)]),
  )
}

function announce(
  { bus, objectPath }: Listed,
  { name, args }: Match,
  details: () => unknown,
): void {
  for (const manager of listingOf(bus).managers) {
    if (!isBelow(objectPath, manager)) continue
    const body = args.pack([objectPath, details()], name)
    emitSignal({ bus, busName: null, objectPath: manager }, OBJECT_MANAGER, name, body)
  }
}

/** Announces an object to the managers above it, and its end when the guard is closed. */
export function listObject(object: Listed): Guard {
  const { objects } = listingOf(object.bus)
  announce(object, INTERFACES_ADDED, () => interfacesOf(object))
  objects.add(object)
  return guardOf(() => {
    objects.delete(object)
    announce(object, INTERFACES_REMOVED, () =>
      object.interfaces.map((each) => each.description.name),
    )
  })
}

export function listManager(bus: Gio.DBusConnection, objectPath: string): Guard {
  const { managers } = listingOf(bus)
  managers.add(objectPath)
  return guardOf(() => managers.delete(objectPath))
}

export function objectsBelow(bus: Gio.DBusConnection, manager: string): Map<string, Interfaces> {
  const found = new Map<string, Interfaces>()
  for (const object of listingOf(bus).objects) {
    const path = object.objectPath
    if (isBelow(path, manager))
      found.set(path, new Map([...(found.get(path) ?? []), ...interfacesOf(object)]))
  }
  return found
}
