import { type GLib, Gio } from '#namespaces'
import { outgoing } from './body'
import type { Remote } from './call'
import { closeListWhenSent } from './descriptors'
import { BusClosedError, errorOfCall } from './errors'

/** Sends a signal; `busName` is its destination. Does nothing on a closed connection. */
export function emitSignal(
  { bus, busName, objectPath }: Remote,
  interfaceName: string,
  name: string,
  values: GLib.Variant,
): void {
  const [body, list] = outgoing(bus, values, name)
  try {
    if (!list) return void bus.emitSignal(busName, objectPath, interfaceName, name, body)
    const message = Gio.DBusMessage.newSignal(objectPath, interfaceName, name)
    if (busName !== null) message.setDestination(busName)
    message.setBody(body)
    message.setUnixFdList(list)
    bus.sendMessage(message, Gio.DBusSendMessageFlags.NONE)
  } catch (error) {
    if (!(errorOfCall(error, name, bus) instanceof BusClosedError)) throw error
  } finally {
    if (list) closeListWhenSent(bus, list)
  }
}
