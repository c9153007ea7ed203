/** Tells those who wait for a signal that the bus refused its match rule. The addon also warns. */
import type { Gio } from '#namespaces'
import { onRefusedMatch } from '../../seam'
import type { Guard } from '../../support'
import type { Remote } from './call'
import { DBusError } from './errors'
import { Handlers } from './handlers'

const listenersByBus = new WeakMap<Gio.DBusConnection, Handlers>()

onRefusedMatch((bus, ...refusal) => listenersByBus.get(bus)?.emit(refusal))

export function whenRefused(
  { bus, busName, objectPath }: Remote,
  interfaceName: string,
  member: string,
  listener: (error: DBusError) => void,
): Guard {
  const listeners = listenersByBus.get(bus) ?? new Handlers()
  listenersByBus.set(bus, listeners)
  const wanted = { sender: busName, path: objectPath, interface: interfaceName, member }
  return listeners.add((rule: string, errorName: string, message: string) => {
    if (Object.entries(wanted).every(([key, value]) => rule.includes(`,${key}='${String(value)}'`)))
      listener(new DBusError(errorName, message))
  })
}
