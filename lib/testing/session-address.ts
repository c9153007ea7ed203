import { type Guard, guardOf } from '../loop/guard'

const VARIABLE = 'DBUS_SESSION_BUS_ADDRESS'

const addresses: string[] = []
let original: string | undefined

/** Makes an address the session bus of this process and its children. Guards close in any order. */
export function useAsSessionBus(address: string): Guard {
  if (addresses.length === 0) original = process.env[VARIABLE]
  addresses.push(address)
  process.env[VARIABLE] = address
  return guardOf(() => {
    addresses.splice(addresses.indexOf(address), 1)
    if (process.env[VARIABLE] !== address) return
    const previous = addresses.at(-1) ?? original
    if (previous === undefined) Reflect.deleteProperty(process.env, VARIABLE)
    else process.env[VARIABLE] = previous
  })
}
