import assert from 'node:assert/strict'
import { closeSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { GLib, Gio } from 'node-gio'
import { createProxy, ownName } from 'node-gio/dbus'
import { collectUntil } from '../../../support/collect-garbage.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import {
  NAME,
  PATH,
  deferred,
  descriptorsOf,
  method,
  property,
  useBus,
  xmlOf,
} from '../../../api/dbus/bus-fixture.mjs'

const { pack } = GLib.Variant
const XML = xmlOf(method('Double', ['i'], ['i']) + property('Title', 's'))
const infoOf = (xml = XML) => Gio.DBusNodeInfo.newForXml(xml).interfaces[0]

describe('Gio.DBusConnection.registerObject', () => {
  const bus = useBus()

  it('takes functions', async () => {
    let title = pack('s', 'old')
    const id = bus.server.registerObject(
      PATH,
      infoOf(),
      (_bus, _sender, _path, _interface, _method, body, invocation) =>
        invocation.returnValue(pack('(i)', [body.deepUnpack()[0] * 2])),
      () => title,
      (...args) => Boolean((title = args[5])),
    )
    await ownName(bus.server, NAME)
    assert.equal((await bus.gdbus(`${NAME}.Double`, '21')).stdout, '(42,)\n')
    const proxy = await createProxy(bus.client, NAME, PATH, NAME)
    await proxy.set('Title', 'new')
    assert.equal(await proxy.get('Title'), 'new')
    assert.equal(bus.server.unregisterObject(id), true)
    await assert.rejects(proxy.methods.Double(1), { name: 'DBusError' })
  })

  it('takes one answer to a call, of the declared type', async () => {
    const called = deferred()
    bus.server.registerObject(PATH, infoOf(), (...args) => called.resolve(args[6]))
    const proxy = await createProxy(bus.client, bus.server.getUniqueName(), PATH, NAME)
    const reply = proxy.methods.Double(1)
    const invocation = await called.promise
    assert.throws(() => invocation.returnDbusError('bad', ''), /must be an error name/)
    assert.throws(() => invocation.returnValue(pack('i', 2)), /no tuple/)
    assert.throws(
      () => invocation.returnValue(pack('(s)', ['2'])),
      /must be of type \(i\); got \(s\)/,
    )
    invocation.returnValue(pack('(i)', [2]))
    assert.throws(() => invocation.returnValue(pack('(i)', [3])), /already answered/)
    assert.equal(await reply, 2)
  })

  it('frees a call, and with it the descriptors that came along', async () => {
    const folder = temporaryFolder()
    const xml = xmlOf(method('Take', ['h']))
    bus.server.registerObject(PATH, infoOf(xml), (...args) => args[6].returnValue(null))
    const proxy = await createProxy(bus.client, bus.server.getUniqueName(), PATH, NAME)
    const fd = openSync(join(folder, 'file'), 'w')
    await proxy.methods.Take(fd)
    closeSync(fd)
    await collectUntil(() => descriptorsOf(folder) === 0)
  })
})

describe('checks for GDBus', () => {
  const bus = useBus()

  it('name the argument and its rule', async () => {
    const { client } = bus
    const call = (...names) => client.call(...names, null, null, 0, -1)
    for (const [misuse, message] of [
      [() => call('name', PATH, NAME, 'M'), /call: argument "busName" must be a bus name/],
      [() => call(NAME, '/a/', NAME, 'M'), /"objectPath" must be an object path/],
      [() => call(NAME, PATH, 'a.1', 'M'), /"interfaceName" must be an interface name/],
      [() => call(NAME, PATH, NAME, 'a-b'), /"methodName" must be a member name/],
      [() => call(NAME, PATH, NAME, 'M'.repeat(256)), /must be a member name/],
      [() => client.emitSignal(null, PATH, NAME, ''), /must be a member name/],
      [() => client.emitSignal(null, PATH, NAME, 'S', pack('s', '')), /no tuple/],
      [() => client.emitSignal(null, PATH, NAME, 'S', pack('(mi)', [1])), /no D-Bus signature/],
      [() => client.signalSubscribe(null, null, null, 'x', null, 0, () => {}), /an object path/],
      [() => client.registerObject('', infoOf()), /an object path/],
      [() => client.exportMenuModel('menu', new Gio.Menu()), /an object path/],
      [() => Gio.busOwnName(Gio.BusType.SESSION, ':1.1', 0), /a well-known bus name/],
      [() => Gio.busWatchNameOnConnection(client, '', 0), /a bus name/],
      [() => Gio.DBusMenuModel.get(client, NAME, 'menu'), /an object path/],
      [() => Gio.DBusActionGroup.get(client, 'x', PATH), /a bus name/],
      [() => Gio.DBusProxy.new(client, 0, null, NAME, 'x', NAME), /an object path/],
      [() => Gio.DBusMessage.newMethodCall(NAME, PATH, NAME, '.'), /a member name/],
      [() => Gio.DBusMessage.new().setPath('x'), /an object path/],
      [() => Gio.DBusObjectManagerServer.new('x'), /an object path/],
      [() => new Gio.DBusObjectManagerServer(), /needs the property/],
      [() => new Gio.DBusObjectSkeleton({ gObjectPath: 'x' }), /an object path/],
      [() => new Gio.DBusConnection(), /use its static/],
      [() => new Gio.DBusServer(), /use its static/],
      [() => new Gio.DBusMenuModel(), /use its static/],
      [() => Gio.busGet(Gio.BusType.NONE), /must name a bus/],
      [() => Gio.busOwnName(Gio.BusType.NONE, NAME, 0), /must name a bus/],
      [() => Gio.DBusProxy.new(client, 0, null, null, PATH, NAME), /on a bus, argument "name"/],
      [() => Gio.DBusObjectManagerClient.new(client, 0, null, PATH), /on a bus, argument "name"/],
      [
        () => Gio.DBusObjectManagerServer.new('/').export(new Gio.DBusObjectSkeleton()),
        /its path must be/,
      ],
      [
        () => client.registerObject(PATH, infoOf(xmlOf(method('M', ['a{'])))),
        /one complete D-Bus type/,
      ],
      [() => new Gio.DBusProxy({ gConnection: client }), /needs the property/],
      [() => new Gio.DBusObjectManagerClient({ objectPath: '/' }), /needs the property/],
      [() => new Gio.DBusMethodInvocation(), /each incoming call/],
    ]) {
      await assert.rejects(async () => misuse(), { name: 'TypeError', message })
    }
    await bus.settle(client)
  })

  it("let a Gio.DBusProxy call another interface's method", async () => {
    const name = 'org.freedesktop.DBus'
    const proxy = await Gio.DBusProxy.new(bus.client, 0, null, name, '/', name)
    assert.deepEqual((await proxy.call(`${name}.Peer.Ping`, null, 0, -1)).deepUnpack(), [])
    await assert.rejects(proxy.call('Peer.Ping', null, 0, -1), /an interface name and "\." may/)
  })
})
