// The ways into the library that take file descriptors.
import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { GLib, GObject, Gio, fromReadable, loadNamespace, readLines, toReadable } from 'node-gio'
import { connectBus, sessionBus } from 'node-gio/dbus'
import * as dtls from 'node-gio/dtls'
import { startTestBus } from 'node-gio/testing'
import * as tls from 'node-gio/tls'
import { expectShortage, freeAll, leaveFree } from './shortage.mjs'

const { FOLDER, CERT: cert, KEY: key, CA: ca } = process.env
const host = '127.0.0.1'
const BUS = ['org.freedesktop.DBus', '/org/freedesktop/DBus', 'org.freedesktop.DBus']

function connectedSockets() {
  const { IPV4 } = Gio.SocketFamily
  const [listener, near] = [0, 1].map(() => Gio.Socket.new(IPV4, Gio.SocketType.STREAM, 0))
  listener.bind(Gio.InetSocketAddress.newFromString(host, 0), true)
  listener.listen()
  near.connect(listener.getLocalAddress())
  const far = listener.accept()
  listener.close()
  return [near, far]
}

async function handshake({ listen, connect }) {
  const server = await listen({ host, cert, key, ca, requestCert: true })
  try {
    // A server that is out of descriptors lets its client wait.
    const waits = new AbortController()
    server.on('handshakeError', (error) => waits.abort(error))
    const options = { host, port: server.port, cert, key, ca, signal: waits.signal }
    const client = await connect(options).catch((error) => Promise.reject(error.cause ?? error))
    const peer = await server.accept()
    await Promise.all([client.close(), peer.close()])
  } finally {
    await server.close()
  }
}

/** Each prepares while descriptors are plenty, and gives the use. */
export const ENTRY_POINTS = {
  'a main context': () => () => GLib.MainContext.new().iteration(false),
  "a cancellable's descriptor": () => () => {
    const cancellable = new Gio.Cancellable()
    assert.ok(cancellable.getFd() >= 0)
    cancellable.releaseFd()
  },
  'a Unix signal': () => () => GLib.sourceRemove(GLib.unixSignalAdd(0, 12, () => true)),
  'another namespace': () => () => assert.ok(loadNamespace('GModule', '2.0').Module.supported()),
  'files and streams': () => async () => {
    const file = Gio.File.newForPath(`${FOLDER}/file`)
    await file.replaceContentsAsync('one\n', null, false, 0, new AbortController().signal)
    assert.equal(await text(toReadable(await file.readAsync())), 'one\n')
    for await (const line of readLines(fromReadable(Readable.from(['two']))))
      assert.equal(line, 'two')
  },
  'a socket with a signal or a cancellable'() {
    const [near, far] = connectedSockets()
    const input = near.connectionFactoryCreateConnection().getInputStream()
    return async () => {
      const reading = input.readBytesAsync(1, 0, new AbortController().signal)
      far.send(Buffer.from('a'))
      await reading
      assert.throws(
        () => near.conditionTimedWait(GLib.IOCondition.IN, 1000, new Gio.Cancellable()),
        {
          codeName: 'TIMED_OUT',
        },
      )
    }
  },
  'a pipe with a signal or a cancellable'() {
    const child = Gio.Subprocess.new(
      ['cat'],
      Gio.SubprocessFlags.STDIN_PIPE | Gio.SubprocessFlags.STDOUT_PIPE,
    )
    return async () => {
      child.getStdinPipe().writeAll(Buffer.from('ab'), new Gio.Cancellable())
      assert.equal(String(child.getStdoutPipe().readBytes(1, new Gio.Cancellable())), 'a')
      await child.getStdoutPipe().readBytesAsync(1, 0, new AbortController().signal)
    }
  },
  'a subprocess': () => async () => {
    Gio.Subprocess.new(['true'], 0).waitCheck(new Gio.Cancellable())
    const child = Gio.Subprocess.new(['echo', 'a'], Gio.SubprocessFlags.STDOUT_PIPE)
    assert.ok(child.communicateUtf8(null).includes('a\n'))
    await Gio.Subprocess.new(['true'], 0).waitCheckAsync()
  },
  'a file monitor'() {
    const folder = Gio.File.newForPath(FOLDER)
    return () => {
      const monitor = folder.monitorDirectory(0)
      assert.equal(GObject.typeName(monitor.__gtype__), 'GInotifyFileMonitor')
      monitor.cancel()
    }
  },
  settings: () => () => {
    const settings = new Gio.Settings({ schemaId: 'org.example.Shortage' })
    assert.equal(settings.getInt('count'), 7)
    assert.equal(GObject.typeName(settings.backend.__gtype__), 'GKeyfileSettingsBackend')
  },
  "Gio's own TLS connection"() {
    const stream = connectedSockets()[0].connectionFactoryCreateConnection()
    return () => assert.ok(Gio.TlsClientConnection.new(stream, null).getDatabase())
  },
  'installed applications': () => () => assert.ok(Gio.DesktopAppInfo.new('shortage.desktop')),
  TLS: () => () => handshake(tls),
  DTLS: () => () => handshake(dtls),
  'a test bus': () => async () => (await startTestBus()).close(),
  async 'D-Bus'() {
    const { address } = await startTestBus()
    return async () => {
      ;(await connectBus(address)).closeSync()
      await (await sessionBus()).call(...BUS, 'GetId', null, null, 0, -1)
    }
  },
  async 'synchronous D-Bus'() {
    await startTestBus()
    return () => {
      const bus = Gio.busGetSync(Gio.BusType.SESSION, new Gio.Cancellable())
      bus.callSync(...BUS, 'GetId', null, null, 0, -1, new Gio.Cancellable())
      assert.ok(Gio.DBusProxy.newSync(bus, 0, null, ...BUS).getNameOwner())
    }
  },
  async 'an application'() {
    await startTestBus()
    let count = 0
    return async () => {
      const application = new Gio.Application({ applicationId: `org.example.App${count++}` })
      application.on('activate', () => {})
      let bus
      application.on('startup', () => (bus = application.getDbusConnection()))
      assert.equal(await application.runAsync([]), 0)
      assert.ok(bus)
    }
  },
  'more waiting threads than the reserve has descriptors'() {
    const pairs = Array.from({ length: 20 }, connectedSockets)
    // A collected socket would free its descriptor, and end its handshake.
    globalThis.kept = pairs
    const streams = pairs.map(([near]) => near.connectionFactoryCreateConnection())
    const certificate = Gio.TlsCertificate.newFromPem(cert + key, -1)
    const servers = streams.map((each) => Gio.TlsServerConnection.new(each, certificate))
    return async () => {
      const stopped = servers
        .splice(0)
        .map((each) => each.handshakeAsync(0, AbortSignal.timeout(2000)))
      for (const { reason } of await Promise.allSettled(stopped))
        assert.equal(reason.name, 'AbortError')
    }
  },
}

/** Uses one with 0, 1, 2, ... descriptors free, until it works; twice, as the first use loads things. */
export async function sweep(name) {
  const use = await ENTRY_POINTS[name]()
  const needed = []
  for (let free = 0; needed.length < 2; free++) {
    assert.ok(free < 40, 'it never worked')
    leaveFree(free)
    try {
      await use()
      needed.push(free)
      free = -1
    } catch (error) {
      expectShortage(error)
    }
  }
  freeAll()
  await use()
  console.log(`worked with ${needed.join(' and ')} free`)
  process.exit()
}
