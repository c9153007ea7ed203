/**
 * A synchronous launch of a D-Bus activatable application only queues a message, and the bus drops
 * it if the sender leaves before the application has started. So the process stays until then.
 */
import { basename } from 'node:path'
import { Gio, GLib } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { GError } from '../../../runtime/errors/gerror'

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

type Call = [string, string, string, string, GLib.Variant, null, Gio.DBusCallFlags, number]

function startService(name: string): Call {
  const daemon = 'org.freedesktop.DBus'
  const args = GLib.Variant.pack('(su)', [name, 0])
  const { NONE } = Gio.DBusCallFlags
  return [daemon, '/org/freedesktop/DBus', daemon, 'StartServiceByName', args, null, NONE, -1]
}

function finishBeforeExit(): void {
  for (const { bus, name } of pending) attempt(() => bus.callSync(...startService(name)))
}

async function finish(launch: Launch): Promise<void> {
  if (pending.size === 0) process.on('exit', finishBeforeExit)
  pending.add(launch)
  await launch.bus.call(...startService(launch.name)).catch(ignoreGError)
  await launch.bus.flush().catch(ignoreGError)
  pending.delete(launch)
  if (pending.size === 0) process.off('exit', finishBeforeExit)
}

function expectLaunchOf(app: unknown): void {
  if (!(app instanceof Gio.DesktopAppInfo)) return
  const name = basename(app.getFilename() ?? '', '.desktop')
  if (!Gio.dbusIsName(name) || !app.getBoolean('DBusActivatable')) return
  const bus = attempt(() => Gio.busGetSync(Gio.BusType.SESSION))
  if (bus) void finish({ bus, name })
}

beforeCall(
  [
    'Gio.AppInfo.launch',
    'Gio.AppInfo.launch_uris',
    'Gio.DesktopAppInfo.launch_action',
    'Gio.DesktopAppInfo.launch_uris_as_manager',
    'Gio.DesktopAppInfo.launch_uris_as_manager_with_fds',
  ],
  expectLaunchOf,
)

beforeCall(
  ['Gio.AppInfo.launch_default_for_uri', 'Gio.app_info_launch_default_for_uri'],
  (_, [uri]) => {
    if (typeof uri !== 'string' || uri.includes('\0')) return
    const scheme = GLib.uriParseScheme(uri)
    const forScheme = scheme ? Gio.AppInfo.getDefaultForUriScheme(scheme) : null
    expectLaunchOf(forScheme ?? attempt(() => Gio.File.newForUri(uri).queryDefaultHandler()))
  },
)
