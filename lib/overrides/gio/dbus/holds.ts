/** An exported object and an owned name keep the process running, and their messages get out. */
import { Gio } from '#namespaces'
import { holdProcess } from '../../../runtime'
import { type Guard, closeAll, guardOf } from '../../../support'
import { flushBeforeExit, whenClosed } from './closing'

/** Holds the process until it is closed, or the connection is. */
export function holdWhileOpen(bus: Gio.DBusConnection, onClosed?: () => void): Guard {
  flushBeforeExit(bus)
  const held = holdProcess(bus)
  const watch = whenClosed(bus, () => {
    held.close()
    onClosed?.()
  })
  return guardOf(() => closeAll([held, watch]))
}

/** Holds by the id of a registration. GDBus counts each kind of id across all connections. */
export class HoldsById extends Map<number, Guard> {
  hold(id: unknown, bus: unknown): void {
    if (bus instanceof Gio.DBusConnection)
      this.set(
        Number(id),
        holdWhileOpen(bus, () => this.delete(Number(id))),
      )
  }

  release(id: unknown): void {
    this.get(Number(id))?.close()
    this.delete(Number(id))
  }
}
