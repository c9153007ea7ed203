/** Signals from one name. */
import { type GLib, Gio } from '#namespaces'
import { type Guard, guardOf } from '../loop/guard'
import type { BodyType } from './body'
import { DAEMON } from './call'
import { withoutDescriptors } from './descriptors'
import { unlessClosed } from './gio/closing'
import { followOwner } from './watch-name'

export interface Source {
  bus: Gio.DBusConnection
  busName: string | null
  /** Null for every object. */
  objectPath: string | null
}

export interface Match {
  interfaceName: string
  name: string
  arg0?: string
  args: BodyType
}

/** Calls the handler for each signal that matches, has those arguments, and is from the name's owner. */
export function subscribe(
  { bus, busName, objectPath }: Source,
  { interfaceName, name, arg0, args }: Match,
  handler: (body: GLib.Variant, objectPath: string) => void,
): Guard {
  // Before a fix of 2024, GDBus takes any sender for a well-known name. The bus answers in order,
  // so the owner is known before the match rule brings its first signal.
  let owner = busName
  const follows = busName !== null && busName !== DAEMON && !busName.startsWith(':')
  const watch = follows ? followOwner(bus, busName, (now) => (owner = now)) : undefined
  const id = unlessClosed(bus, () =>
    bus.signalSubscribe(
      busName,
      interfaceName,
      name,
      objectPath,
      arg0 ?? null,
      Gio.DBusSignalFlags.NONE,
      (_bus, sender, path, _interfaceName, _name, body) => {
        if ((follows && sender !== owner) || body.getTypeString() !== args.text) return
        handler(args.mayHoldDescriptors ? withoutDescriptors(body) : body, path)
      },
    ),
  )
  return guardOf(() => {
    if (id !== undefined) bus.signalUnsubscribe(id)
    watch?.close()
  })
}
