import assert from 'node:assert/strict'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import * as gio from 'node-gio'
import { createProxy, exportObject, watchObjects } from 'node-gio/dbus'
import { NAME, PATH, method, signal as signalXml, useBus } from './dbus/bus-fixture.mjs'
import { DTLS, HOST, TLS, cleanUp, later, tcpServer } from './tls/servers.mjs'

const { Gio } = gio

/** A controller whose first listener keeps the event from all later ones. */
function selfishController() {
  const controller = new AbortController()
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation())
  return controller
}

async function assertAborts(start) {
  const controller = selfishController()
  const pending = start(controller.signal)
  controller.abort()
  await assert.rejects(pending, { name: 'AbortError' })
}

/** A connection on which nothing ever arrives. */
async function silentConnection() {
  const { port } = await tcpServer()
  return new Gio.SocketClient().connectToHostAsync(HOST, port)
}

describe('an abort whose propagation another listener stops', function () {
  this.timeout(20_000)
  afterEach(cleanUp)

  const waits = {
    'an async method': (stream, signal) => stream.getInputStream().readBytesAsync(1, 0, signal),
    readLines: (stream, signal) => gio.readLines(stream.getInputStream(), { signal }).next(),
    toReadable: (stream, signal) =>
      once(gio.toReadable(stream.getInputStream(), { signal }), 'data'),
    toWritable: (stream, signal) =>
      once(gio.toWritable(stream.getOutputStream(), { signal }), 'finish'),
    toDuplex: (stream, signal) => once(gio.toDuplex(stream, { signal }), 'data'),
    signalEvents: (stream, signal) => gio.signalEvents(stream, 'notify', { signal }).next(),
    waitForSignal: (stream, signal) => gio.waitForSignal(stream, 'notify', { signal }),
  }
  for (const [name, wait] of Object.entries(waits)) {
    it(`ends ${name}`, async () => {
      const stream = await silentConnection()
      await assertAborts((signal) => wait(stream, signal))
    })
  }

  it('ends a TLS handshake', async () => {
    const server = await tcpServer()
    await assertAborts((signal) => TLS.connect(server, { signal, timeout: 0 }))
  })

  it('ends a DTLS handshake', async () => {
    const socket = createSocket('udp4').bind(0, HOST)
    later(() => socket.close())
    await once(socket, 'listening')
    await assertAborts((signal) => DTLS.connect(socket.address(), { signal, timeout: 0 }))
  })

  it('ends a wait for a DTLS message', async () => {
    const { client } = await DTLS.pair()
    await assertAborts((signal) => client.receive({ signal }))
  })

  for (const { name, listen } of [TLS, DTLS]) {
    it(`closes a ${name} server`, async () => {
      const controller = selfishController()
      const server = await listen({ signal: controller.signal })
      controller.abort()
      assert.equal(await server.accept(), null)
    })
  }

  describe('on D-Bus', () => {
    const bus = useBus()
    const remote = () => [bus.client, NAME, PATH]
    const never = () => new Promise(() => {})
    const UNANSWERED = [
      ['org.freedesktop.DBus.ObjectManager', 'GetManagedObjects', []],
      ['org.gtk.Menus', 'Start', ['au']],
      ['org.gtk.Actions', 'List', []],
    ]
    const waits = {
      'a call': (proxy, signal) => proxy.methods.Wait({ signal }),
      events: (proxy, signal) => proxy.events('Tick', { signal }).next(),
      waitFor: (proxy, signal) => proxy.waitFor('Tick', { signal }),
      createProxy: (_, signal) => createProxy(...remote(), NAME, { signal }),
      watchObjects: (_, signal) => watchObjects(...remote(), { signal }),
      readMenu: (_, signal) => gio.readMenu(Gio.DBusMenuModel.get(...remote()), { signal }),
      readActions: (_, signal) => gio.readActions(Gio.DBusActionGroup.get(...remote()), { signal }),
    }
    for (const [name, wait] of Object.entries(waits)) {
      it(`ends ${name}`, async () => {
        const members = method('Wait') + signalXml('Tick')
        const { proxy } = await bus.serve(members, { Wait: never })
        for (const [face, member, inputs] of UNANSWERED) {
          const xml = `<node><interface name="${face}">${method(member, inputs)}</interface></node>`
          exportObject(bus.server, PATH, xml, { [member]: never })
        }
        await assertAborts((signal) => wait(proxy, signal))
      })
    }
  })
})
