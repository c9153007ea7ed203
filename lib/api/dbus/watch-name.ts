import { Gio } from '#namespaces'
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { holdWhileOpen } from '../../overrides/gio/dbus/holds'
import { BUS_NAME, checkName } from '../../overrides/gio/dbus/name-rules'
import { type Guard, type OptionKinds, closeAll, guardOf, readOptions } from '../../support'
import { checkBus, checkHandler } from './check-arguments'

/** Options of {@link watchName}. */
export interface WatchNameOptions {
  /** Whether to ask the bus to start the service. The default is false. */
  autoStart?: boolean
  /** Whether the watch keeps the process running. The default is false, as for any handler. */
  keepAlive?: boolean
}

const OPTIONS: OptionKinds<WatchNameOptions> = { autoStart: 'boolean', keepAlive: 'boolean' }

/** As `watchName`, but it checks no arguments and lets the process end. */
export function followOwner(
  bus: Gio.DBusConnection,
  name: string,
  handler: (owner: string | null) => void,
  autoStart = false,
): Guard {
  let last: string | null | undefined
  const report = (owner: string | null): void => handler((last = owner))
  const id = bus.isClosed()
    ? undefined
    : Gio.busWatchNameOnConnection(
        bus,
        name,
        autoStart ? Gio.BusNameWatcherFlags.AUTO_START : Gio.BusNameWatcherFlags.NONE,
        (_bus: unknown, _name: unknown, owner: string) => report(owner),
        () => report(null),
      )
  const watch = guardOf(() => {
    if (id !== undefined) Gio.busUnwatchName(id)
    closing.close()
  })
  // Stop when the connection closes: GDBus would keep the handler, and all it refers to, for good.
  const closing = whenClosed(bus, () => {
    watch.close()
    if (last !== null) report(null)
  })
  return watch
}

/**
 * Calls the handler with the unique name of a name's owner, or null if it has none: soon, and then
 * at each change. A new owner is preceded by null, and the loss of the bus is reported as null. The
 * process keeps running until the first call.
 *
 * @example
 * using watch = watchName(bus, 'org.example.App', (owner) => console.log(owner ?? 'gone'))
 */
export function watchName(
  bus: Gio.DBusConnection,
  name: string,
  handler: (owner: string | null) => void,
  options: WatchNameOptions = {},
): Guard {
  checkBus(bus, 'watchName')
  checkName(BUS_NAME, name, 'watchName: argument "name"')
  checkHandler(handler, 'watchName')
  options = readOptions(options, OPTIONS, 'watchName')
  const hold = holdWhileOpen(bus)
  const report = (owner: string | null): void => {
    if (!options.keepAlive) hold.close()
    handler(owner)
  }
  const watch = followOwner(bus, name, report, options.autoStart)
  return guardOf(() => closeAll([watch, hold]))
}
