/** An exported object and an owned name keep the process running, and their messages get out. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { namespaceFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { type Guard, guardOf } from '../../../support/disposable'
import { holdProcess } from '../../../runtime/loop/hold'
import type { AnyFunction, Members } from '../../../seam/node-gtk'
import { flushBeforeExit, whenClosed } from './closing'

/** Holds the process until it is closed, or the connection is. */
export function holdWhileOpen(bus: Gio.DBusConnection, onClosed?: () => void): Guard {
  flushBeforeExit(bus)
  const held = holdProcess(bus)
  const watch = whenClosed(bus, () => {
    held.close()
    onClosed?.()
  })
  return guardOf(() => {
    held.close()
    watch.close()
  })
}

/** Holds by the id of a registration. GDBus counts each kind of id across all connections. */
const objectHolds = new Map<unknown, Guard>()
const nameHolds = new Map<unknown, Guard>()

function hold(holds: Map<unknown, Guard>, id: unknown, bus: unknown): void {
  holds.set(
    id,
    holdWhileOpen(bus as Gio.DBusConnection, () => holds.delete(id)),
  )
}

function release(holds: Map<unknown, Guard>, id: unknown): void {
  holds.get(Number(id))?.close()
  holds.delete(Number(id))
}

type Around = (call: (args: unknown[]) => unknown, args: unknown[], receiver: unknown) => unknown

/** Puts a function around those of the named ones that this GLib has. */
function wrap(holder: object, names: string[], around: Around): void {
  for (const name of names) {
    const original = (holder as Members)[name] as AnyFunction | undefined
    if (!original) continue
    defineMembers(holder, {
      [name](...args: unknown[]): unknown {
        return around((given) => original.apply(this, given), args, this)
      },
    })
  }
}

extend('Gio.DBusConnection', ({ prototype }) => {
  wrap(
    prototype,
    ['registerObject', 'registerObjectWithClosures2', 'exportActionGroup', 'exportMenuModel'],
    (call, args, bus) => {
      const id = call(args)
      hold(objectHolds, id, bus)
      return id
    },
  )
  wrap(
    prototype,
    ['unregisterObject', 'unexportActionGroup', 'unexportMenuModel'],
    (call, args) => {
      const result = call(args)
      if (result !== false) release(objectHolds, args[0])
      return result
    },
  )
})

const BUS_ACQUIRED = 3
const NAME_LOST = 5

/** The connection comes later, or never: then "name lost" is called without one. */
const ownOnComingBus: Around = (call, args) => {
  const observe = (index: number): void => {
    const handler = args[index]
    if (handler != null && typeof handler !== 'function') return
    args[index] = (bus: Gio.DBusConnection | null, name: string): void => {
      const waiting = nameHolds.get(id)
      if (waiting && bus) hold(nameHolds, id, bus)
      waiting?.close()
      handler?.(bus, name)
    }
  }
  observe(BUS_ACQUIRED)
  observe(NAME_LOST)
  const id = call(args)
  nameHolds.set(id, holdProcess())
  return id
}

function nameFunction(name: string, around: Around): AnyFunction {
  const original = namespaceFunction(`Gio.${name}`)
  return (...args) => around((given) => original(...given), args, Gio)
}

type NameFunction = 'busOwnName' | 'busOwnNameOnConnection' | 'busUnownName'

/** lib/features.ts puts these in the namespace. */
export const nameFunctions: Record<NameFunction, AnyFunction> = {
  busOwnName: nameFunction('bus_own_name', ownOnComingBus),
  busOwnNameOnConnection: nameFunction('bus_own_name_on_connection', (call, args) => {
    const id = call(args)
    hold(nameHolds, id, args[0])
    return id
  }),
  busUnownName: nameFunction('bus_unown_name', (call, args) => {
    call(args)
    release(nameHolds, args[0])
  }),
}

const CALLS = ['call', 'call_with_unix_fd_list']

beforeCall(
  [...CALLS, 'emit_signal', 'send_message', 'send_message_with_reply'].map(
    (name) => `Gio.DBusConnection.${name}`,
  ),
  flushBeforeExit,
)
beforeCall(
  CALLS.map((name) => `Gio.DBusProxy.${name}`),
  (proxy) => {
    if (proxy instanceof Gio.DBusProxy) flushBeforeExit(proxy.getConnection())
  },
)
