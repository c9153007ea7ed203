/**
 * Menus and action groups of other processes. GLib's proxies begin empty, fill themselves when first
 * read, and never say that they have finished, or failed. A second call to the same peer tells both,
 * since it is answered after theirs.
 */
import { Gio, GLib } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { fieldsOf } from '../../../support/options'
import { wrongType } from '../../../support/misuse'

/** Options of `readMenu` and `readActions`. */
export interface ReadOptions {
  /** Ends the wait for another process. */
  signal?: AbortSignal
}

interface Origin {
  connection: Gio.DBusConnection
  busName: string | null
  objectPath: string
}

/** GLib keeps to itself where a proxy points. */
const origins = new WeakMap<object, Origin>()

for (const owner of ['Gio.DBusMenuModel', 'Gio.DBusActionGroup']) {
  extend(owner, (klass) => {
    const get = memberFunction(owner, 'get')
    defineMembers(klass, {
      get(connection: Gio.DBusConnection, busName: string | null, objectPath: string): unknown {
        const proxy = get(connection, busName, objectPath)
        if (proxy instanceof Object) origins.set(proxy, { connection, busName, objectPath })
        return proxy
      },
    })
  })
}

/** Records that what a proxy has handed out, such as a submenu, is from the same peer. */
export function shareOrigin(proxy: object, part: unknown): void {
  const origin = origins.get(proxy)
  if (origin && part instanceof Object) origins.set(part, origin)
}

export function signalOf(options: unknown, caller: string): AbortSignal | undefined {
  const { signal } = fieldsOf(options, ['signal'], `${caller}: options`)
  if (signal === undefined || signal instanceof AbortSignal) return signal
  throw wrongType(`${caller}: options.signal`, 'an AbortSignal', signal)
}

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
  const { connection, busName, objectPath } = origin
  const { NONE } = Gio.DBusCallFlags
  await connection.call(busName, objectPath, face, method, args, null, NONE, -1, signal)
}
