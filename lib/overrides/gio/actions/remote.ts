/**
 * Menus and action groups of other processes. GLib's proxies begin empty, fill themselves when first
 * read, and never say that they have finished, or failed. A second call to the same peer tells both,
 * since it is answered after theirs.
 */
import { GLib, Gio } from '#namespaces'
import { type Override, afterSuccess, setCarrier } from '../../../runtime'

/** Options of `readMenu` and `readActions`. */
export interface ReadOptions {
  /** Ends the wait for another process. */
  signal?: AbortSignal
}

type Origin = [connection: Gio.DBusConnection, busName: string | null, objectPath: string]

/** GLib has no function that tells where a proxy points. */
const origins = new WeakMap<object, Origin>()

function setOrigin(proxy: object, origin: Origin): void {
  origins.set(proxy, origin)
  setCarrier(proxy, origin[0])
}

/** For a `get(connection, busName, objectPath)`. */
export const RECORDS_ORIGIN: Override = afterSuccess((proxy, { args }) => {
  if (proxy instanceof Object) setOrigin(proxy, args as Origin)
})

/** For a method that hands out parts, such as submenus, which can then be read alone. */
export const SHARES_ORIGIN: Override<object> = afterSuccess((result, { receiver }) => {
  const origin = origins.get(receiver)
  if (origin)
    for (const part of [result].flat()) if (part instanceof Object) setOrigin(part, origin)
})

/** Resolves when the peer has answered all that the proxy has asked so far. */
export async function roundTrip(
  proxy: Gio.MenuModel | Gio.ActionGroup,
  signal: AbortSignal | undefined,
): Promise<void> {
  const origin = origins.get(proxy)
  if (!origin) return
  const [face, method, args] =
    proxy instanceof Gio.MenuModel
      ? ['org.gtk.Menus', 'Start', GLib.Variant.pack('(au)', [[]])]
      : ['org.gtk.Actions', 'List', null]
  const [connection, busName, objectPath] = origin
  const { NONE } = Gio.DBusCallFlags
  await connection.call(busName, objectPath, face, method, args, null, NONE, -1, signal)
}
