/** Connections to the message buses. */
import { Gio } from '#namespaces'
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { GError } from '../../runtime'
import { wrongType } from '../../support'

/**
 * Opens a new connection to the bus at a D-Bus address. It does not keep the process running, and
 * its loss does not end the process. Release it with `await bus.close()`.
 */
export async function connectBus(address: string): Promise<Gio.DBusConnection> {
  if (typeof address !== 'string')
    throw wrongType('connectBus: argument "address"', 'a D-Bus address', address)
  const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags
  try {
    return await Gio.DBusConnection.newForAddress(
      address,
      AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION,
    )
  } catch (error) {
    throw explained(error, `Cannot connect to the bus at "${address}"`)
  }
}

function explained(error: unknown, context: string): unknown {
  if (!(error instanceof GError)) return error
  return new GError(error.domain, error.code, `${context}: ${error.message}`)
}

/** By address. Gio's shared connections cannot reconnect, and raise SIGTERM when they close. */
const shared = new Map<string, Promise<Gio.DBusConnection>>()

async function sharedBus(type: Gio.BusType, variable: string): Promise<Gio.DBusConnection> {
  let address: string
  try {
    address = Gio.dbusAddressGetForBusSync(type)
  } catch (error) {
    throw explained(error, `No bus was found, and ${variable} is not set`)
  }
  const known = shared.get(address)
  const connecting = known ?? connectBus(address)
  const forget = (): void => {
    if (shared.get(address) === connecting) shared.delete(address)
  }
  if (!known) {
    shared.set(address, connecting)
    connecting.then((bus) => whenClosed(bus, forget), forget)
  }
  const bus = await connecting
  if (!known || !bus.isClosed()) return bus
  forget()
  return sharedBus(type, variable)
}

/**
 * The connection to the session bus that callers of this function share. Its loss does not end the
 * process: the next call connects again.
 */
export function sessionBus(): Promise<Gio.DBusConnection> {
  return sharedBus(Gio.BusType.SESSION, 'DBUS_SESSION_BUS_ADDRESS')
}

/** As {@link sessionBus}, for the system bus. */
export function systemBus(): Promise<Gio.DBusConnection> {
  return sharedBus(Gio.BusType.SYSTEM, 'DBUS_SYSTEM_BUS_ADDRESS')
}
