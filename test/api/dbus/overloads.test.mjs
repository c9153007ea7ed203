import assert from 'node:assert/strict'
import { createProxy, exportObject } from 'node-gio/dbus'
import { NAME, PATH, method, signal, useBus, xmlOf } from './bus-fixture.mjs'

const BY_NAME = method('isOpen', ['s'], ['s'])
const BY_HANDLE = method('isOpen', ['i', 'b'], ['i'])

describe('overloads, as Qt declares them', () => {
  const bus = useBus()

  it('are called by their signatures, and the first by its name too', async () => {
    const wallet = { name: NAME, xml: xmlOf(BY_NAME + BY_HANDLE) }
    const proxy = await createProxy(bus.client, bus.server.getUniqueName(), PATH, wallet)
    const implementation = { isOpen: (value) => value }

    const first = exportObject(bus.server, PATH, xmlOf(BY_NAME), implementation)
    assert.equal(await proxy.methods.isOpen('a'), 'a')
    assert.equal(await proxy.call('isOpen(s)', 'b'), 'b')
    first.close()
    exportObject(bus.server, PATH, xmlOf(BY_HANDLE), implementation)
    assert.equal(await proxy.methods['isOpen(ib)'](7, true), 7)
    await assert.rejects(
      proxy.methods.isOpen(7, true),
      /overloads are "isOpen\(s\)", "isOpen\(ib\)"/,
    )
  })

  it('of a signal are introspected, sent and received apart', async () => {
    const { proxy, exported } = await bus.serve(signal('closed', 's') + signal('closed', 'i'))
    const both = Promise.all([proxy.waitFor('closed(s)'), proxy.waitFor('closed(i)')])
    await bus.settle(bus.client)
    exported.emit('closed(i)', 7)
    exported.emit('closed(s)', 'a')
    assert.deepEqual(await both, [['a'], [7]])
  })

  it('of a method are refused at export', () => {
    assert.throws(
      () => exportObject(bus.server, PATH, xmlOf(BY_NAME + BY_HANDLE), { isOpen() {} }),
      /overloads isOpen\(s\) and isOpen\(ib\), but GDBus serves one/,
    )
  })
})
