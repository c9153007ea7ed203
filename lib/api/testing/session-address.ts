import { Gio } from '#namespaces'
import { GError } from '../../runtime'
import { type Guard, guardOf } from '../../support'

const VARIABLE = 'DBUS_SESSION_BUS_ADDRESS'

const addresses: string[] = []
let original: string | undefined

function setAddress(address: string | undefined): void {
  if (address === undefined) Reflect.deleteProperty(process.env, VARIABLE)
  else process.env[VARIABLE] = address
}

/** Makes an address the session bus of this process and its children. Guards close in any order. */
export function useAsSessionBus(address: string): Guard {
  if (addresses.length === 0) original = process.env[VARIABLE]
  addresses.push(address)
  process.env[VARIABLE] = address
  return guardOf(() => {
    addresses.splice(addresses.indexOf(address), 1)
    if (process.env[VARIABLE] !== address) return
    setAddress(addresses.at(-1) ?? original)
  })
}

/** Keeps Gio's shared session connection, if it leads to this address, from raising SIGTERM. */
export function surviveLossOf(address: string): void {
  // With no usable address, Gio gives the connection that it has, and cannot make a new one.
  const current = process.env[VARIABLE]
  setAddress('none:')
  try {
    const bus = Gio.busGetSync(Gio.BusType.SESSION)
    const guid = bus.getGuid()
    if (guid !== null && address.includes(guid)) bus.setExitOnClose(false)
  } catch (error) {
    if (!(error instanceof GError)) throw error
  } finally {
    setAddress(current)
  }
}
