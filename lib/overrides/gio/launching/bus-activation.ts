/**
 * A synchronous launch of a D-Bus activatable application only queues a message, and the bus drops
 * it if the sender leaves before the application has started. So the process stays until then.
 */
import { basename } from 'node:path'
import { GLib, Gio } from '#namespaces'
import { GError, type Call, type Override, atShutdown } from '../../../runtime'

interface Launch {
  bus: Gio.DBusConnection
  name: string
}

const pending = new Set<Launch>()

/** A launch reports its own failures, to its caller or through `launch-failed`. */
function ignoreGError(error: unknown): void {
  if (!(error instanceof GError)) throw error
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch (error) {
    ignoreGError(error)
    return undefined
  }
}

type BusCall = [string, string, string, string, GLib.Variant, null, Gio.DBusCallFlags]

function startService(name: string): BusCall {
  const daemon = 'org.freedesktop.DBus'
  const args = GLib.Variant.pack('(su)', [name, 0])
  const { NONE } = Gio.DBusCallFlags
  return [daemon, '/org/freedesktop/DBus', daemon, 'StartServiceByName', args, null, NONE]
}

async function finish(launch: Launch): Promise<void> {
  pending.add(launch)
  atShutdown('launches', (_, remaining) => {
    for (const { bus, name } of pending)
      attempt(() => bus.callSync(...startService(name), remaining()))
  })
  await launch.bus.call(...startService(launch.name), -1).catch(ignoreGError)
  await launch.bus.flush().catch(ignoreGError)
  pending.delete(launch)
}

function awaitStartOf(app: unknown): void {
  if (!(app instanceof Gio.DesktopAppInfo)) return
  const name = basename(app.getFilename() ?? '', '.desktop')
  if (!Gio.dbusIsName(name) || !app.getBoolean('DBusActivatable')) return
  const bus = attempt(() => Gio.busGetSync(Gio.BusType.SESSION))
  if (bus) void finish({ bus, name })
}

function handlerOf(uri: string): Gio.AppInfo | undefined {
  const scheme = GLib.uriParseScheme(uri)
  const forScheme = scheme ? Gio.AppInfo.getDefaultForUriScheme(scheme) : null
  return forScheme ?? attempt(() => Gio.File.newForUri(uri).queryDefaultHandler())
}

/** Asks the bus to start the application before the call: after "quit", it would restart it. */
function launching(appOf: (call: Call) => unknown): Override {
  return {
    around: (call) =>
      call.proceed(() => {
        awaitStartOf(appOf(call))
      }),
  }
}

export const LAUNCHES: Override = launching(({ receiver }) => receiver)
export const OPENS_URI: Override = launching(({ args }) => handlerOf(String(args[0])))
