/** A Gio.SocketService keeps the process alive while it is started and has a socket. */
import { Gio } from '#namespaces'
import { memberFunction } from '../calls/function'
import { defineMembers, extend } from '../classes/extensions'
import { type Guard, guardOf } from '../loop/guard'
import { holdProcess } from '../loop/hold'
import { camelCase } from '../model/names'

const OWNER = 'Gio.SocketListener'

const listening = new WeakMap<Gio.SocketService, Guard>()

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
    // A service that is closed while started tries to accept for ever.
    service.stop()
    service.disconnect(handler)
    listening.delete(service)
  }
  listening.set(service, guardOf(release))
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
      if (this instanceof Gio.SocketService) listening.get(this)?.close()
      close.call(this)
    },
  })
})
