/** Signals from one name. */
import type { Gio } from '#namespaces'
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { subscribeToSignal } from '../../seam'
import { type Guard, guardOf } from '../../support'
import type { BodyType } from './body'
import { DAEMON } from './call'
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
  unpackVariants?: boolean
}

/** Calls the handler for each signal that matches, has those arguments, and is from the name's owner. */
export function subscribe(
  { bus, busName, objectPath }: Source,
  { interfaceName, name, arg0, args, unpackVariants = false }: Match,
  handler: (values: unknown[], objectPath: string) => void,
): Guard {
  // Before a fix of 2024, GDBus takes any sender for a well-known name. The bus answers in order,
  // so the owner is known before the match rule brings its first signal.
  let owner = busName
  const follows = busName !== null && busName !== DAEMON && !busName.startsWith(':')
  const watch = follows ? followOwner(bus, busName, (now) => (owner = now)) : undefined
  const id = subscribeToSignal(
    bus,
    busName,
    objectPath,
    interfaceName,
    name,
    arg0,
    args.text,
    unpackVariants,
    (values, path, sender) => {
      if (!follows || sender === owner) handler(values, path)
    },
  )
  const subscription = guardOf(() => {
    bus.signalUnsubscribe(id)
    watch?.close()
    closing.close()
  })
  // GDBus would keep the handler, and with it the proxy and the connection, for good.
  const closing = whenClosed(bus, () => subscription.close())
  return subscription
}
