/** A Gio.SocketService keeps the process alive while it is started and has a socket. */
import { Gio } from '#namespaces'
import { addMembers, afterSuccess, holdProcess, override } from '../../runtime'
import { type Guard, guardOf } from '../../support'
import { CLOSES } from './streams/disposal'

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

addMembers('Gio.SocketListener', CLOSES)

override(
  'Gio.SocketListener.add_{address,any_inet_port,inet_port,socket}',
  afterSuccess((_, { receiver }) => {
    if (receiver instanceof Gio.SocketService) holdWhileActive(receiver)
  }),
)

override('Gio.SocketListener.close', {
  around: ({ receiver, proceed }) =>
    proceed(() => {
      if (receiver instanceof Gio.SocketService) stopForGood(receiver)
    }),
})
