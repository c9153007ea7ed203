import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { DBusError, connectBus, createProxy, exportObject, ownName } from 'node-gio/dbus'
import { collectUntil } from '../../support/collect-garbage.mjs'
import { runCommand } from '../../support/run-program.mjs'
import { NAME, PATH, deferred, method, property, signal, useBus, xmlOf } from './bus-fixture.mjs'

const FAILED = 'org.freedesktop.DBus.Error.Failed'
const PROPERTIES = 'org.freedesktop.DBus.Properties'
const emits = (value) =>
  `<annotation name="org.freedesktop.DBus.Property.EmitsChangedSignal" value="${value}"/>`

describe('exportObject', () => {
  const bus = useBus()

  it('serves gdbus and dbus-send', async () => {
    class Service {
      #step = 1n
      Title = 'old'
      async Next(n) {
        return n + this.#step
      }
      Fail() {
        throw new DBusError('org.example.Error.No', 'No')
      }
    }
    const service = new Service()
    await bus.serve(method('Next', ['t'], ['t']) + method('Fail') + property('Title', 's'), service)
    assert.equal(
      (await bus.gdbus(`${NAME}.Next`, '18446744073709551614')).stdout,
      '(uint64 18446744073709551615,)\n',
    )
    await bus.gdbus(`${PROPERTIES}.Set`, NAME, 'Title', '<"né">')
    assert.equal(service.Title, 'né')

    const send = (...args) =>
      runCommand('dbus-send', ['--print-reply', `--dest=${NAME}`, PATH, ...args])
    assert.match(
      (await send(`${NAME}.Next`, 'uint64:9007199254740992')).stdout,
      /uint64 9007199254740993/,
    )
    assert.match((await send(`${PROPERTIES}.Get`, `string:${NAME}`, 'string:Title')).stdout, /"né"/)
    assert.equal((await send(`${NAME}.Fail`)).stderr, 'Error org.example.Error.No: No\n')
    assert.match((await send(`${NAME}.Next`, 'string:1')).stderr, /InvalidArgs/)
    assert.match((await send(`${NAME}.constructor`)).stderr, /UnknownMethod/)
    const set = await send(`${PROPERTIES}.Set`, `string:${NAME}`, 'string:Title', 'variant:int32:1')
    assert.match(set.stderr, /InvalidArgs/)
  })

  it('tells a method who calls, and with which user and process', async () => {
    const { proxy } = await bus.serve(method('Who', [], ['s', 'u', 'u']), {
      async Who(call) {
        const { uid, pid } = await call.credentials()
        return [call.sender, uid, pid]
      },
    })
    assert.deepEqual(await proxy.methods.Who(), [
      bus.client.getUniqueName(),
      process.getuid(),
      process.pid,
    ])
  })

  it('answers whatever a method throws or returns, without a stack', async () => {
    const faults = [
      [() => JSON.parse('{'), /JSON/],
      [() => Promise.reject(new Error('later')), /^later$/],
      [() => Promise.reject('text'), /^text$/],
      [() => Promise.reject(), /^The method failed$/],
      [() => Promise.reject(Object.create(null)), /^The method failed$/],
      [() => Promise.reject(new Error('a\0b')), /^a\uFFFDb$/],
      [() => Promise.reject(new Error(new Error('inner').stack)), /^Error: inner$/],
      [() => new Error('returned'), /the result must be a GLib\.Variant/],
      [() => undefined, /Test\.Run: the result must be .*got undefined/],
      [async () => 5, /the result must be .*got 5/],
      [() => GLib.Variant.pack('ms', null), /has no type "ms"/],
      [() => ({ then: (_, reject) => reject(new Error('thenable')) }), /^thenable$/],
    ]
    const seen = []
    const { proxy } = await bus.serve(
      method('Run', ['u'], ['v']),
      { Run: (index) => faults[index][0]() },
      { onError: (_, call) => seen.push(call.methodName) },
    )
    for (const [index, [, message]] of faults.entries()) {
      const error = await proxy.methods.Run(index).catch((error) => error)
      assert.equal(error.remoteName, FAILED)
      assert.match(error.message, message)
      assert.doesNotMatch(error.message, /\sat .*(file:|\.m?js)/)
    }
    assert.deepEqual(
      seen,
      faults.map(() => 'Run'),
    )
  })

  it('does not make a quick method wait for a slow one, and answers it after close()', async () => {
    const slow = deferred()
    const { proxy, exported } = await bus.serve(
      method('Slow', [], ['s']) + method('Quick', [], ['s']),
      {
        Slow: () => slow.promise,
        Quick: () => 'quick',
      },
    )
    const pending = proxy.methods.Slow()
    assert.equal(await proxy.methods.Quick(), 'quick')
    exported.close()
    exported.close()
    await assert.rejects(proxy.methods.Quick(), DBusError)
    slow.resolve('slow')
    assert.equal(await pending, 'slow')
  })

  it('refuses an implementation that lacks members, and lists them', () => {
    const xml = xmlOf(
      method('A') +
        method('toString') +
        property('P', 's') +
        property('Q', 's') +
        property('R', 's'),
    )
    const implementation = {
      A: 1,
      get Q() {
        return ''
      },
      R: undefined,
    }
    assert.throws(() => exportObject(bus.server, PATH, xml, implementation), {
      name: 'TypeError',
      message:
        /lacks the method A, the method toString, the property P, a setter for the property Q, a value for the property R$/,
    })
    assert.throws(() => exportObject(bus.server, PATH, xml, null), /must be an object/)
    assert.throws(() => exportObject(bus.server, 'x', xml, {}), /must be an object path/)
    assert.throws(() => exportObject(bus.server, PATH, '<node/>', {}), /no interface/)
    assert.throws(() => exportObject(bus.server, PATH, '<node>\n<a', {}), /"xml":2:/)
  })

  it('exports all interfaces of the XML, or none if one is taken', async () => {
    const two = `\n <?xml version="1.0"?><node><interface name="a.A">${signal('S')}</interface>
      <interface name="a.B">${signal('S')}</interface></node>`
    const taken = exportObject(bus.server, PATH, '<interface name="a.B"/>', {})
    assert.throws(() => exportObject(bus.server, PATH, two, {}), { codeName: 'EXISTS' })
    taken.close()
    const exported = exportObject(bus.server, PATH, two, {})
    assert.throws(() => exported.emit('S'), /say "a\.A\.S" or "a\.B\.S"/)
    const proxy = await createProxy(bus.client, bus.server.getUniqueName(), PATH, 'a.B')
    const next = proxy.waitFor('S')
    await bus.settle(bus.client)
    exported.emit('a.B.S')
    assert.deepEqual(await next, [])
  })

  it('announces changes of properties as their annotations say', async () => {
    const state = { A: 1, B: 1, Big: 1, Quiet: 1 }
    const { proxy, exported } = await bus.serve(
      property('A', 'i') +
        property('B', 'i', 'read') +
        property('Big', 'i', 'read', emits('invalidates')) +
        property('Quiet', 'i', 'readwrite', emits('false')),
      state,
    )
    const changes = []
    proxy.onPropertiesChanged((...change) => changes.push(change))
    await proxy.set('A', 2)
    await proxy.set('Quiet', 2)
    exported.set('B', 3)
    state.A = 4
    exported.propertiesChanged('A', 'B', 'Big', 'Quiet')
    assert.throws(() => exported.set('A', 'five'), /Test\.A must be/)
    assert.throws(() => exported.propertiesChanged('Bug'), /did you mean "Big"/)
    assert.equal(await proxy.get('A'), 4)
    assert.deepEqual(changes, [
      [{ A: 2 }, []],
      [{ B: 3 }, []],
      [{ A: 4, B: 3 }, ['Big']],
    ])
  })

  it('sends what an accessor throws, and leaves that property out of GetAll', async () => {
    const { proxy } = await bus.serve(property('Bad', 'i') + property('Good', 'i'), {
      Good: 1,
      get Bad() {
        throw new Error('unreadable')
      },
      set Bad(_) {
        throw new DBusError('org.example.Error.Range', 'too large')
      },
    })
    await assert.rejects(proxy.get('Bad'), { remoteName: FAILED, message: 'unreadable' })
    await assert.rejects(proxy.set('Bad', 1), { remoteName: 'org.example.Error.Range' })
    assert.deepEqual(await proxy.getAll(), { Good: 1 })
  })

  it('takes a property that shares its name with a method', async () => {
    const { proxy } = await bus.serve(method('State', [], ['i']) + property('State', 'i'), {
      State: () => 1,
      StateProperty: 2,
    })
    assert.deepEqual([await proxy.methods.State(), await proxy.get('State')], [1, 2])
  })

  it('unpacks variants for methods on request', async () => {
    const { proxy } = await bus.serve(
      method('Show', ['a{sv}'], ['s']),
      { Show: (hints) => JSON.stringify(hints) },
      { unpackVariants: true },
    )
    assert.equal(await proxy.methods.Show({ a: GLib.Variant.pack('as', ['b']) }), '{"a":["b"]}')
  })

  it('lets go of the implementation and the connection once that is closed', async () => {
    async function serveAndClose() {
      const connection = await connectBus(bus.testBus.address)
      const implementation = { Run() {} }
      exportObject(connection, PATH, xmlOf(method('Run')), implementation)
      await ownName(connection, NAME)
      await bus.gdbus(`${NAME}.Run`)
      await connection.close()
      return [connection, implementation].map((each) => new WeakRef(each))
    }
    const references = await serveAndClose()
    await collectUntil(() => references.every((each) => each.deref() === undefined))
  })

  it('refuses a DBusError whose name the bus would not take', () => {
    assert.throws(() => new DBusError('Busy', 'x'), /must be an error name/)
  })
})
