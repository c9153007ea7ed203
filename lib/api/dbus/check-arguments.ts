import { Gio } from '#namespaces'
import { wrongType } from '../../support'

export function checkBus(bus: unknown, subject: string): void {
  if (!(bus instanceof Gio.DBusConnection)) {
    const expected = 'a Gio.DBusConnection, such as from await sessionBus()'
    throw wrongType(`${subject}: argument "bus"`, expected, bus)
  }
}

export function checkHandler(handler: unknown, subject: string): void {
  if (typeof handler !== 'function')
    throw wrongType(`${subject}: the handler`, 'a function', handler)
}
