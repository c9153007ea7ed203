import assert from 'node:assert/strict'
import fc from 'fast-check'
import { GError, GLib, Gio } from 'node-gio'
import {
  BusClosedError,
  DBusError,
  TimeoutError,
  connectBus,
  createProxy,
  exportObject,
  sessionBus,
  systemBus,
} from 'node-gio/dbus'
import { startTestBus } from 'node-gio/testing'
import { NAME, PATH, deferred, method, property, useBus, xmlOf } from './bus-fixture.mjs'

describe('createProxy', () => {
  const bus = useBus()

  it('gives nothing for no out-argument, one bare, and several as a tuple', async () => {
    const { proxy } = await bus.serve(
      method('None') + method('One', [], ['as']) + method('Two', ['i'], ['i', 's']),
      { None: () => 'ignored', One: () => ['a', 'b'], Two: (n) => [n + 1, 'x'] },
    )
    assert.equal(await proxy.methods.None(), undefined)
    assert.deepEqual(await proxy.methods.One(), ['a', 'b'])
    assert.deepEqual(await proxy.methods.Two(1), [2, 'x'])
    assert.deepEqual(await proxy.call('Two', 2), [3, 'x'])
    await assert.rejects(proxy.call('two'), /no method "two"; did you mean "Two"/)
  })

  it('carries any value there and back, and 64-bit ones exactly', async () => {
    const types = ['x', 't', 's', 'd', 'ay', 'a{ub}', 'a(ny)']
    const { proxy } = await bus.serve(method('Echo', types, types), {
      Echo: (...args) => args.slice(0, -1),
    })
    const values = fc.tuple(
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      fc.bigInt(0n, 2n ** 64n - 1n),
      fc.string({ unit: 'grapheme' }),
      fc.double(),
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      fc.array(fc.tuple(fc.nat(), fc.boolean())).map((entries) => new Map(entries)),
      fc.array(fc.tuple(fc.integer({ min: -32768, max: 32767 }), fc.nat(255))),
    )
    const echoes = async (args) => assert.deepEqual(await proxy.methods.Echo(...args), [...args])
    await fc.assert(fc.asyncProperty(values, echoes), { seed: 1, numRuns: 50 })
  })

  it('keeps variants, or unpacks them on request', async () => {
    const { proxy } = await bus.serve(method('Echo', ['a{sv}'], ['a{sv}']), { Echo: (all) => all })
    const sent = { size: GLib.Variant.pack('q', 7) }
    assert.equal((await proxy.methods.Echo(sent)).size.print(true), 'uint16 7')
    const plain = await createProxy(bus.client, NAME, PATH, NAME, { unpackVariants: true })
    assert.deepEqual(await plain.methods.Echo(sent), { size: 7 })
  })

  it('does not take a last argument that is a dictionary for the options', async () => {
    const { proxy } = await bus.serve(method('Echo', ['a{si}'], ['a{si}']), { Echo: (all) => all })
    assert.deepEqual(await proxy.methods.Echo({ timeout: 0 }), { timeout: 0 })
    assert.deepEqual(await proxy.methods.Echo({ a: 1 }, { timeout: Infinity }), { a: 1 })
  })

  it('rejects wrong arguments and options, and names them', async () => {
    const { proxy } = await bus.serve(method('Add', ['u', 'o']), { Add: () => assert.fail() })
    const { Add } = proxy.methods
    await assert.rejects(Add(1), /Test\.Add takes 2 arguments \(.*u, .*o\) and options; got 1/)
    await assert.rejects(Add(1, '/', 3), /takes 2 arguments .* got 3/)
    await assert.rejects(Add(-1, '/'), /RangeError: .*Add: arguments\[0\] must be/)
    await assert.rejects(Add(1, 'a'), /arguments\[1\] must be an object path/)
    await assert.rejects(Add(1, '/', { timeuot: 1 }), /did you mean "timeout"/)
    await assert.rejects(Add(1, '/', { timeout: NaN }), /RangeError: .*"timeout"/)
    await assert.rejects(Add(1, '/', { signal: 1 }), /"signal" must be an AbortSignal/)
    await assert.rejects(Add(1, '/', new AbortController().signal), /as \{ signal \}/)
  })

  it('refuses what would make the bus drop the connection', async () => {
    const { proxy } = await bus.serve(method('Take', ['v']), { Take() {} })
    const { pack } = GLib.Variant
    const nested = (depth) => (depth === 0 ? pack('i', 1) : pack('v', nested(depth - 1)))
    for (const [value, reason] of [
      [pack('mi', 1), /has no type "mi"/],
      [pack('()', []), /has no type "\(\)"/],
      [pack('{si}', ['a', 1]), /has no type "\{si\}"/],
      [pack('g', '{si}'), /is no D-Bus signature/],
      [pack(`${'a'.repeat(33)}i`, []), /has no type/],
      [nested(62), /nested more than 64/],
      [pack('ay', Buffer.alloc(2 ** 26 + 1)), /more than 64 MiB/],
    ]) {
      await assert.rejects(proxy.methods.Take(value), { name: 'TypeError', message: reason })
    }
    await proxy.methods.Take(nested(61))
  })

  it('reads and writes properties', async () => {
    const { proxy } = await bus.serve(
      property('Size', 't') +
        property('Title', 's', 'read') +
        property('Secret', 's', 'write') +
        property('Any', 'v'),
      { Size: 1, Title: 'a', Secret: '', Any: GLib.Variant.pack('i', 4) },
      { proxy: { unpackVariants: true } },
    )
    await proxy.set('Size', 2n ** 64n - 1n)
    await proxy.set('Any', GLib.Variant.pack('s', 'x'))
    assert.equal(await proxy.get('Size'), 2n ** 64n - 1n)
    assert.deepEqual(await proxy.getAll(), { Size: 2n ** 64n - 1n, Title: 'a', Any: 'x' })
    await assert.rejects(proxy.set('Title', 'b'), /Title is read-only/)
    await assert.rejects(proxy.get('Secret'), /Secret is write-only/)
    await assert.rejects(proxy.get('Titel'), /no property "Titel"; did you mean "Title"/)
    await assert.rejects(proxy.set('Size', 'big'), /Test\.Size must be/)
  })

  it('rejects a reply or a property whose type is not the declared one', async () => {
    await bus.serve(method('Get', [], ['s']) + property('P', 's'), { Get: () => 'a', P: 'a' })
    const xml = xmlOf(method('Get', [], ['i']) + property('P', 'i'))
    const proxy = await createProxy(bus.client, NAME, PATH, { name: NAME, xml })
    await assert.rejects(proxy.methods.Get(), /\(s\).*\(i\)/)
    await assert.rejects(proxy.get('P'), /declared as "i", but the service sent "s"/)
    assert.deepEqual(await proxy.getAll(), {})
  })

  it('tells a timeout, an abort, a remote error and a lost bus apart', async () => {
    const { proxy } = await bus.serve(method('Hang') + method('Fail'), {
      Hang: () => deferred().promise,
      Fail() {
        throw new DBusError('org.example.Error.Busy', 'Try: later')
      },
    })
    async function failureOf(call) {
      try {
        await call
      } catch (error) {
        return error
      }
    }
    const controller = new AbortController()
    const pending = failureOf(proxy.methods.Hang())
    const aborted = failureOf(proxy.methods.Hang({ signal: controller.signal }))
    const timeout = await failureOf(proxy.methods.Hang({ timeout: 1 }))
    const remote = await failureOf(proxy.methods.Fail())
    controller.abort('enough')
    await bus.testBus.close()
    const errors = [timeout, await aborted, remote, await pending]

    assert.deepEqual(
      errors.map(({ name }) => name),
      ['TimeoutError', 'AbortError', 'DBusError', 'BusClosedError'],
    )
    assert.ok(errors.every((error) => error instanceof GError))
    assert.ok(timeout instanceof TimeoutError)
    assert.equal(errors[1].cause, 'enough')
    assert.deepEqual([remote.remoteName, remote.message], ['org.example.Error.Busy', 'Try: later'])
    assert.match(remote.stack, /^DBusError: Try: later\n[^]*client\.test\.mjs/)
    await assert.rejects(proxy.methods.Fail(), BusClosedError)
  })

  it("does not take a service's own timeout for the caller's", async () => {
    const { proxy } = await bus.serve(method('Fail'), {
      Fail() {
        throw new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.TIMED_OUT, 'The disk is slow')
      },
    })
    await assert.rejects(proxy.methods.Fail(), {
      name: 'DBusError',
      codeName: 'TIMED_OUT',
      message: 'The disk is slow',
    })
  })

  it('uses its timeout for each call that has none', async () => {
    const xml = xmlOf(method('Hang'))
    await bus.serve(method('Hang'), { Hang: () => deferred().promise })
    const proxy = await createProxy(bus.client, NAME, PATH, { name: NAME, xml }, { timeout: 1 })
    await assert.rejects(proxy.methods.Hang({ interactive: true }), TimeoutError)
  })

  it('rejects a call whose service goes away', async () => {
    const { proxy } = await bus.serve(method('Quit'), {
      Quit: () => bus.server.close(),
    })
    await assert.rejects(proxy.methods.Quit(), { name: 'DBusError', codeName: 'NO_REPLY' })
  })

  it('says what is missing or misspelt', async () => {
    await assert.rejects(createProxy(bus.client, NAME, PATH, NAME), { codeName: 'SERVICE_UNKNOWN' })
    await bus.serve('')
    await assert.rejects(
      createProxy(bus.client, NAME, PATH, 'a.b'),
      /no interface a\.b; it has .*example\.Test/,
    )
    await assert.rejects(
      createProxy(sessionBus, NAME, PATH, NAME),
      /"bus" must be a Gio\.DBusConnection/,
    )
    await assert.rejects(createProxy(bus.client, PATH, NAME, NAME), /"busName" must be a bus name/)
    await assert.rejects(
      createProxy(bus.client, NAME, 'a/', NAME),
      /"objectPath" must be an object path/,
    )
    await assert.rejects(createProxy(bus.client, NAME, PATH, 'Test'), /must be an interface name/)
    await assert.rejects(
      createProxy(bus.client, NAME, PATH),
      /or an interface from node-gio dbus-types/,
    )
  })

  it('refuses calls once closed, and lets pending ones finish', async () => {
    const { proxy } = await bus.serve(method('Get', [], ['i']), { Get: () => 1 })
    const pending = proxy.methods.Get()
    proxy.close()
    proxy[Symbol.dispose]()
    await assert.rejects(proxy.methods.Get(), /is closed/)
    assert.equal(await pending, 1)
  })

  it('talks to a peer without a bus', async () => {
    const address = `${bus.testBus.address.split(',')[0]}-peer`
    const server = Gio.DBusServer.newSync(address, Gio.DBusServerFlags.NONE, Gio.dbusGenerateGuid())
    server.on('new-connection', (peer) => {
      exportObject(peer, PATH, xmlOf(method('Who', [], ['b', 'u'])), {
        Who: async (call) => [call.sender === null, (await call.credentials()).pid],
      })
      return true
    })
    server.start()
    const peer = await Gio.DBusConnection.newForAddress(
      address,
      Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT,
    )
    try {
      const proxy = await createProxy(peer, null, PATH, NAME)
      assert.deepEqual(await proxy.methods.Who(), [true, process.pid])
    } finally {
      await peer.close()
      server.stop()
    }
  })
})

describe('sessionBus and systemBus', () => {
  it('share a connection, and connect again once it is closed', async () => {
    const testBus = await startTestBus()
    try {
      const [first, same] = await Promise.all([sessionBus(), sessionBus()])
      assert.equal(first, same)
      first.closeSync()
      const second = await sessionBus()
      assert.notEqual(second, first)
      assert.equal(second.isClosed(), false)
    } finally {
      await testBus.close()
    }
  })

  it('name the address that cannot be reached', async () => {
    await assert.rejects(sessionBus(), /Cannot connect to the bus at ".*no-session-bus"/)
    await assert.rejects(systemBus(), /Cannot connect to the bus at ".*no-system-bus"/)
    await assert.rejects(connectBus('nonsense'), GError)
  })
})
