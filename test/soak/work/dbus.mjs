// A service, proxies that are made and dropped, floods of signals, and connections that close.
import assert from 'node:assert/strict'
import { closeSync } from 'node:fs'
import { Gio } from 'node-gio'
import { connectBus, createProxy, ownName, sessionBus, watchName } from 'node-gio/dbus'
import { startTestBus } from 'node-gio/testing'
import { withAbort } from '../../faults/chance.mjs'
import { DAEMON, INTERFACE, PATH, PEER, exportService } from '../bus-service.mjs'
import { someBytes } from '../numbered-bytes.mjs'

const ignore = () => {}
const proxyOf = (bus, name) => createProxy(bus, name, PATH, INTERFACE)
const gioProxyOf = (bus, name, signal) =>
  Gio.DBusProxy.new(bus, Gio.DBusProxyFlags.NONE, null, name, PATH, INTERFACE, signal)

export async function start({ counter, repeat, atEnd }) {
  const bus = await sessionBus()
  const service = exportService(bus, counter('D-Bus calls served'))
  const name = await ownName(bus, DAEMON)
  const peerLost = counter('D-Bus peers killed')
  const watch = watchName(bus, PEER, (owner) => owner ?? peerLost())
  atEnd(() => Promise.all([service.close(), watch.close(), name.close()]))

  const withPeer = (job) => (chance) =>
    job(chance).catch((error) => {
      if (!/\.(ServiceUnknown|NameHasNoOwner|NoReply)$/.test(error.remoteName)) throw error
    })

  const [dropped, aborted] = [counter('proxies made and dropped'), counter('D-Bus calls aborted')]
  async function useProxy(chance) {
    const [proxy, bytes] = [await proxyOf(bus, PEER), someBytes(chance)]
    const guard = proxy.onPropertiesChanged(ignore)
    try {
      assert.ok(bytes.equals(await proxy.methods.Echo(bytes)), 'the echo differs')
      // The descriptor in the reply to an aborted call is node-gio's to close.
      const { value, error } = await withAbort(chance, (signal) => proxy.methods.Open({ signal }))
      if (!error) closeSync(value)
      else if (error.name === 'AbortError') aborted()
      else throw error
    } finally {
      chance.pick([guard, proxy]).close()
    }
    dropped()
  }
  repeat('proxies', 60, withPeer(useProxy))

  const gioDropped = counter('Gio.DBusProxy objects made and dropped')
  repeat('Gio proxies', 60, async (chance) => {
    const { value, error } = await withAbort(chance, (signal) => gioProxyOf(bus, PEER, signal))
    if (error && error.name !== 'AbortError') throw error
    const proxy = value ?? (await gioProxyOf(bus, PEER))
    proxy.on('g-signal', ignore)
    proxy.off('g-signal', ignore)
    gioDropped()
  })

  const [ticked, flooded] = [counter('signals in order'), counter('floods received whole')]
  let floods = 0
  async function receiveFlood(chance) {
    const [flood, count] = [++floods, 1 + chance.below(chance.pick([1000, 10_000]))]
    const proxy = await proxyOf(bus, PEER)
    let [next, misplaced] = [0, 0]
    proxy.on('Tick', (which, index) => {
      if (which === flood && index !== next++) misplaced++
    })
    try {
      await proxy.methods.Flood(flood, count)
      assert.equal(next, count, 'signals before the reply')
      flooded()
    } finally {
      proxy.close()
      assert.equal(misplaced, 0, 'signals out of place')
      ticked(next)
    }
  }
  repeat('floods', 1000, withPeer(receiveFlood))

  /** Leaves all that a connection can hold on it, and has `end` close it during a call. */
  async function abandon(address, end) {
    const connection = await connectBus(address)
    const self = connection.getUniqueName()
    exportService(connection)
    watchName(connection, PEER, ignore)
    const [proxy, gioProxy] = [await proxyOf(connection, self), await gioProxyOf(connection, self)]
    proxy.on('Tick', () => proxy)
    gioProxy.on('g-signal', () => gioProxy)
    const pending = [proxy.waitFor('Tick'), proxy.methods.Sleep(2000)]
    const ends = Promise.allSettled(pending)
    await end(connection)
    assert.equal((await ends)[0].reason?.name, 'BusClosedError')
  }

  const [closed, lost] = [counter('D-Bus connections closed'), counter('buses killed')]
  repeat('connections', 150, async () => {
    await abandon(process.env.DBUS_SESSION_BUS_ADDRESS, (connection) => connection.close())
    closed()
  })
  repeat('buses', 1500, async () => {
    const other = await startTestBus({ setEnvironment: false })
    await abandon(other.address, () => other.close())
    lost()
  })
}
