import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { BusClosedError, createProxy, exportObject, ownName } from 'node-gio/dbus'
import { collectGarbage } from '../../support/collect-garbage.mjs'
import { startProgram } from '../../support/run-program.mjs'
import { NAME, PATH, method, signal, useBus, xmlOf } from './bus-fixture.mjs'

const TICK = signal('Tick', 'u')

describe('signals of a proxy', () => {
  const bus = useBus()

  it('all arrive, in order, also if the proxy is no longer referenced', async () => {
    const { exported } = await bus.serve(TICK)
    const seen = []
    ;(await createProxy(bus.client, NAME, PATH, NAME)).on('Tick', (n) => seen.push(n))
    await collectGarbage()
    await bus.settle(bus.client)
    const sent = Array.from({ length: 3000 }, (_, n) => n)
    for (const n of sent) exported.emit('Tick', n)
    await bus.settle(bus.server, bus.client)
    assert.deepEqual(seen, sent)
  })

  it('all arrive in floods from another process, as do the replies behind them', async () => {
    const service = startProgram(`import { exportObject, ownName, sessionBus } from 'node-gio/dbus'
      const bus = await sessionBus()
      const xml = ${JSON.stringify(xmlOf(TICK + method('Flood', ['u'])))}
      const exported = exportObject(bus, '${PATH}', xml, {
        Flood(count) { for (let n = 0; n < count; n++) exported.emit('Tick', n) },
      })
      await ownName(bus, '${NAME}')
      console.log('ready')`)
    await service.nextLine()
    const proxy = await createProxy(bus.client, NAME, PATH, NAME)
    const seen = []
    proxy.on('Tick', (n) => seen.push(n))
    for (const length of [3000, 1, 70, 3000]) {
      await proxy.methods.Flood(length)
      assert.deepEqual(seen.splice(0), [...Array(length).keys()])
    }
    service.kill()
    await service.exited
  })

  it('come only from the owner of the name, whoever that is now', async () => {
    const { exported: first, name, proxy } = await bus.serve(TICK)
    const other = await bus.connect()
    const second = exportObject(other, PATH, xmlOf(TICK), {})
    const seen = []
    proxy.on('Tick', (n) => seen.push(n))
    // These bring the signals of both to the connection.
    for (const each of [bus.server, other])
      (await createProxy(bus.client, each.getUniqueName(), PATH, NAME)).on('Tick', () => {})
    await bus.settle(bus.client)

    first.emit('Tick', 1)
    second.emit('Tick', 2)
    await name.close()
    first.emit('Tick', 3)
    await ownName(other, NAME)
    second.emit('Tick', 4)
    first.emit('Tick', 5)
    await bus.settle(bus.server, other, bus.client)
    assert.deepEqual(seen, [1, 4])
  })

  it('arrive from a service that starts later', async () => {
    const proxy = await createProxy(bus.client, NAME, PATH, { name: NAME, xml: xmlOf(TICK) })
    const next = proxy.waitFor('Tick')
    await bus.settle(bus.client)
    const exported = exportObject(bus.server, PATH, xmlOf(TICK), {})
    await ownName(bus.server, NAME)
    exported.emit('Tick', 1)
    assert.deepEqual(await next, [1])
  })

  it('leave no match rule after off() or close()', async () => {
    const { proxy, exported } = await bus.serve(TICK + signal('Other'))
    const before = await bus.matchRules(bus.client)
    const handler = () => assert.fail('removed')
    proxy.on('Tick', handler)
    assert.ok((await bus.matchRules(bus.client)) > before)
    proxy.off('Tick', handler)
    assert.equal(await bus.matchRules(bus.client), before)

    proxy.on('Tick', handler)
    proxy.onPropertiesChanged(handler)
    const events = proxy.events('Other')
    const waiting = assert.rejects(proxy.waitFor('Other'), /is closed/)
    await bus.settle(bus.client)
    exported.emit('Tick', 1)
    proxy.close()
    await waiting
    assert.equal((await events.next()).done, true)
    assert.equal(await bus.matchRules(bus.client), before)
    assert.throws(() => proxy.on('Tick', handler), /is closed/)
  })

  it('skip a handler that an earlier one removed', async () => {
    const { proxy, exported } = await bus.serve(TICK)
    const seen = []
    proxy.on('Tick', () => second.close())
    const second = proxy.on('Tick', () => seen.push('second'))
    proxy.on('Tick', () => seen.push('third'))
    await bus.settle(bus.client)
    exported.emit('Tick', 1)
    await bus.settle(bus.server, bus.client)
    assert.deepEqual(seen, ['third'])
  })

  it('are dropped if their arguments are not the declared ones, or they are for another', async () => {
    const { proxy, exported } = await bus.serve(TICK)
    const events = proxy.events('Tick')
    await bus.settle(bus.client)
    bus.server.emitSignal(null, PATH, NAME, 'Tick', GLib.Variant.pack('(s)', ['1']))
    exported.emitTo(bus.server.getUniqueName(), 'Tick', 2)
    exported.emitTo(bus.client.getUniqueName(), 'Tick', 3)
    assert.deepEqual((await events.next()).value, [3])
  })

  it('end a wait when it is aborted or the bus is lost', async () => {
    const { proxy, exported } = await bus.serve(TICK)
    await assert.rejects(proxy.waitFor('Tick', { signal: AbortSignal.abort() }), {
      name: 'AbortError',
    })
    await Promise.all([assert.rejects(proxy.waitFor('Tick'), BusClosedError), bus.testBus.close()])
    await assert.rejects(proxy.waitFor('Tick'), BusClosedError)
    await assert.rejects(bus.settle(bus.server))
    exported.emit('Tick', 1)
  })

  it('refuse options that would leave a wait without an end', async () => {
    const { proxy } = await bus.serve(TICK)
    await assert.rejects(
      proxy.waitFor('Tick', { timeout: 1 }),
      /no option "timeout"; it has signal/,
    )
    await assert.rejects(proxy.waitFor('Tick', AbortSignal.abort()), /as \{ signal \}/)
    assert.throws(() => proxy.events('Tick', { timeout: 1 }), /no option "timeout"/)
  })

  it('are checked by name and by type', async () => {
    const { proxy, exported } = await bus.serve(TICK)
    assert.throws(() => proxy.on('tick', () => {}), /no signal "tick"; did you mean "Tick"/)
    assert.throws(() => proxy.on('Tick'), /must be a function/)
    assert.throws(() => exported.emit('Tock'), /did you mean "Tick"/)
    assert.throws(() => exported.emit('Tick', 'a'), /Tick: arguments\[0\] must be/)
  })
})
