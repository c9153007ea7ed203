import assert from 'node:assert/strict'
import {
  BusClosedError,
  connectBus,
  exportObjectManager,
  ownName,
  watchName,
  watchObjects,
} from 'node-gio/dbus'
import { collectUntil } from '../../support/collect-garbage.mjs'
import { NAME, deferred, useBus } from './bus-fixture.mjs'

describe('ownName and watchName', () => {
  const bus = useBus()

  it('reject a name that is taken, without queueing for it', async () => {
    const first = await ownName(bus.server, NAME)
    await assert.rejects(ownName(bus.client, NAME, { replace: true }), {
      name: 'DBusError',
      message: /org\.example\.Test is taken: another/,
    })
    await assert.rejects(ownName(bus.server, NAME), /taken: this connection/)
    assert.equal(first.owned, true)
    await first.close()
    assert.equal(first.owned, false)
    assert.equal((await ownName(await bus.connect(), NAME)).owned, true)
    assert.equal(await bus.matchRules(bus.client), 0)
  })

  it('let go of a closed connection that has watches, and report its loss once', async () => {
    exportObjectManager(bus.server, '/')
    await ownName(bus.server, NAME)
    const [owners, absent] = [[], []]
    async function watchAndClose() {
      const connection = await connectBus(bus.testBus.address)
      watchName(connection, NAME, (owner) => owners.push(owner))
      watchName(connection, 'org.example.Absent', (owner) => absent.push(owner))
      await watchObjects(connection, NAME, '/')
      await connection.close()
      return new WeakRef(connection)
    }
    const reference = await watchAndClose()
    await collectUntil(() => reference.deref() === undefined)
    assert.deepEqual(owners, [bus.server.getUniqueName(), null])
    assert.deepEqual(absent, [null])
  })

  it('report a replacement and a lost bus, but not close()', async () => {
    const reasons = []
    const options = { allowReplacement: true, replace: true, onLost: (why) => reasons.push(why) }
    void (await ownName(bus.server, NAME, options)).close()
    const first = await ownName(bus.server, NAME, options)
    assert.equal(first.owned, true)
    const second = await ownName(bus.client, NAME, options)
    assert.equal(await first.lost, 'replaced')
    assert.equal(first.owned, false)
    await bus.testBus.close()
    assert.equal(await second.lost, 'disconnected')
    await second.close()
    assert.deepEqual(reasons, ['replaced', 'disconnected'])
    await assert.rejects(ownName(bus.client, NAME), BusClosedError)
  })

  it('refuse what is no name', async () => {
    await assert.rejects(ownName(bus.server, ':1.1'), /must be a well-known bus name/)
    assert.throws(() => watchName(bus.server, 'name', () => {}), /must be a bus name/)
  })

  it('follow the owner of a name until closed', async () => {
    const owners = []
    const watch = watchName(bus.client, NAME, (owner) => owners.push(owner))
    await bus.settle(bus.client)
    await (await ownName(bus.server, NAME)).close()
    await bus.settle(bus.client)
    watch.close()
    await ownName(bus.server, NAME)
    assert.equal(await bus.matchRules(bus.client), 0)
    assert.deepEqual(owners, [null, bus.server.getUniqueName(), null])
  })

  it('see the name vanish with the bus', async () => {
    await ownName(bus.server, NAME)
    const [appeared, vanished] = [deferred(), deferred()]
    const watch = watchName(bus.client, NAME, (owner) =>
      (owner ? appeared : vanished).resolve(owner),
    )
    assert.equal(await appeared.promise, bus.server.getUniqueName())
    await bus.testBus.close()
    assert.equal(await vanished.promise, null)
    watch.close()
    assert.equal(await new Promise((resolve) => watchName(bus.client, NAME, resolve)), null)
  })
})
