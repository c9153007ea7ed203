/** What happens when a connection closes, and when the process exits. */
import { Gio } from '#namespaces'
import { connect, reportUncaught } from '../../../runtime'
import { flushAtExit } from '../../../seam'
import { type Guard, guardOf } from '../../../support'

const listenersByBus = new WeakMap<Gio.DBusConnection, Set<() => void>>()

function listenersOf(bus: Gio.DBusConnection): Set<() => void> {
  const known = listenersByBus.get(bus)
  if (known) return known
  const listeners = new Set<() => void>()
  listenersByBus.set(bus, listeners)
  const tellAll = (): void => {
    for (const listener of listeners) listener()
  }
  connect(bus, 'closed', tellAll, { weak: true })
  return listeners
}

/** Calls the listener once the connection is closed, though never before returning. */
export function whenClosed(bus: Gio.DBusConnection, listener: () => void): Guard {
  const listeners = listenersOf(bus)
  const once = (): void => {
    try {
      if (listeners.delete(once)) listener()
    } catch (error) {
      reportUncaught(error)
    }
  }
  listeners.add(once)
  if (bus.isClosed()) queueMicrotask(once)
  return guardOf(() => listeners.delete(once))
}

const flushed = new WeakSet()

/** GDBus writes from a thread of its own, so what is still queued at exit would be lost. */
export function flushBeforeExit(bus: unknown): void {
  if (typeof bus !== 'object' || bus === null || flushed.has(bus)) return
  flushed.add(bus)
  flushAtExit(bus)
}
