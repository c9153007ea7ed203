/**
 * Menus and action groups of other processes. GLib's proxies begin empty, fill themselves when first
 * read, and never say that they have finished, or failed. A second call to the same peer tells both,
 * since it is answered after theirs.
 */
import { Gio, GLib } from '#namespaces'
import { memberFunction } from '../calls/function'
import { defineMembers, extend } from '../classes/extensions'
import { fieldsOf } from '../errors/fields'
import { wrongType } from '../errors/misuse'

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

export function checkObjectPath(path: unknown, subject: string): asserts path is string {
  if (typeof path !== 'string' || !GLib.Variant.isObjectPath(path))
    throw wrongType(subject, 'an object path such as "/org/example/App"', path)
}

function checkedOrigin(label: string, [connection, busName, objectPath]: unknown[]): Origin {
  if (!(connection instanceof Gio.DBusConnection))
    throw wrongType(`${label}: argument "connection"`, 'a Gio.DBusConnection', connection)
  const isPeer = busName == null && connection.getUniqueName() === null
  if (!isPeer && (typeof busName !== 'string' || !Gio.dbusIsName(busName)))
    throw wrongType(`${label}: argument "busName"`, 'a bus name such as "org.example.App"', busName)
  checkObjectPath(objectPath, `${label}: argument "objectPath"`)
  return { connection, busName: typeof busName === 'string' ? busName : null, objectPath }
}

for (const owner of ['Gio.DBusMenuModel', 'Gio.DBusActionGroup']) {
  extend(owner, (klass) => {
    const get = memberFunction(owner, 'get')
    defineMembers(klass, {
      get(...args: unknown[]): unknown {
        const origin = checkedOrigin(`${owner}.get`, args)
        const proxy = get(...args)
        if (proxy instanceof Object) origins.set(proxy, origin)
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
