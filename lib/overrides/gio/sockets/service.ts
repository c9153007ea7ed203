/** A Gio.SocketService keeps the process alive while it is started and has a socket. */
import { Gio } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { type Guard, guardOf } from '../../../support/disposable'
import { holdProcess } from '../../../runtime/loop/hold'
import { camelCase } from '../../../model/names'

const OWNER = 'Gio.SocketListener'

const listening = new WeakMap<Gio.SocketService, Guard>()
const closed = new WeakSet<Gio.SocketService>()

function holdWhileActive(service: Gio.SocketService): void {
  if (listening.has(service)) return
  let hold: Guard | undefined
  const update = (): void => {
    hold?.close()
    hold = service.isActive() ? holdProcess(service) : undefined
  }
  const handler = service.connect('notify::active', update)
  update()
  const release = (): void => {
    service.stop()
    service.disconnect(handler)
    listening.delete(service)
  }
  listening.set(service, guardOf(release))
}

/**
 * A closed service that is started tries to accept for ever, and a threaded one starts itself
 * again when a job ends.
 */
function stopForGood(service: Gio.SocketService): void {
  listening.get(service)?.close()
  service.stop()
  if (closed.has(service)) return
  closed.add(service)
  service.connect('notify::active', () => {
    service.stop()
  })
}

extend(OWNER, ({ prototype }) => {
  for (const name of ['add_address', 'add_any_inet_port', 'add_inet_port', 'add_socket']) {
    const add = memberFunction(OWNER, name)
    defineMembers(prototype, {
      [camelCase(name)](...args: unknown[]): unknown {
        const result = add.apply(this, args)
        if (this instanceof Gio.SocketService) holdWhileActive(this)
        return result
      },
    })
  }
  const close = memberFunction(OWNER, 'close')
  defineMembers(prototype, {
    close(): void {
      if (this instanceof Gio.SocketService) stopForGood(this)
      close.call(this)
    },
  })
})
