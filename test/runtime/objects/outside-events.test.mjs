import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio, GObject, registerClass, waitForSignal } from 'node-gio'
import { createProxy } from 'node-gio/dbus'
import { NAME, PATH, signal, useBus } from '../../api/dbus/bus-fixture.mjs'
import { collectGarbage, collectUntil } from '../../support/collect-garbage.mjs'
import { outputOf } from '../../support/output-of.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const ignore = () => {}
const monitorOf = (folder) => Gio.File.newForPath(folder).monitorDirectory(0)

/** Checks that the object outlives collections until `end` has been called with it. */
async function keptUntil(make, end) {
  const reference = new WeakRef(await make())
  await collectGarbage()
  assert.ok(reference.deref(), 'it was collected while it had a handler')
  await end(reference.deref())
  await collectUntil(() => !reference.deref())
}

describe('a source of outside events', () => {
  it('goes on emitting when nothing refers to it', async () => {
    const folder = temporaryFolder()
    const changed = new Promise((resolve) => void monitorOf(folder).once('changed', resolve))
    await collectGarbage()
    writeFileSync(join(folder, 'new'), '')
    assert.equal((await changed).getBasename(), 'new')
  })

  it('does not hold the process', async () => {
    const source = `import { Gio } from 'node-gio'
      Gio.File.newForPath('.').monitorDirectory(0).on('changed', () => {})`
    assert.deepEqual(await outputOf(source, { cwd: temporaryFolder() }), [])
  })

  const ENDS = {
    'its last handler goes': (monitor) => void monitor.off('changed', ignore),
    'it is cancelled': (monitor) => monitor.cancel(),
    'it is disposed of': (monitor) => monitor[Symbol.dispose](),
  }
  for (const [when, end] of Object.entries(ENDS)) {
    it(`is kept until ${when}`, () =>
      keptUntil(() => {
        const monitor = monitorOf(temporaryFolder()).on('changed', ignore)
        return monitor.on('changed', ignore).off('changed', ignore)
      }, end))
  }

  it("is kept for a closure that GObject's function has connected", () => {
    let id
    return keptUntil(
      () => {
        const monitor = monitorOf(temporaryFolder())
        id = GObject.signalConnectClosure(monitor, 'changed', ignore, false)
        return monitor
      },
      (monitor) => void monitor.disconnect(id),
    )
  })

  it('passes that on to a subclass', () => {
    const Door = registerClass(class OutsideDoor extends Gio.Permission {})
    return keptUntil(
      () => new Door().on('notify', ignore),
      (door) => void door.off('notify', ignore),
    )
  })

  it('differs from other objects, which a handler does not keep', async () => {
    const reference = new WeakRef(new GObject.Object().on('notify', ignore))
    await collectUntil(() => !reference.deref())
  })

  describe('on a bus', () => {
    const bus = useBus()
    const { DO_NOT_LOAD_PROPERTIES } = Gio.DBusProxyFlags
    const PROXIES = {
      'Gio.DBusProxy': async (client) =>
        (await Gio.DBusProxy.new(client, DO_NOT_LOAD_PROPERTIES, null, NAME, PATH, NAME)).on(
          'g-signal',
          ignore,
        ),
      'Gio.DBusActionGroup': (client) =>
        Gio.DBusActionGroup.get(client, NAME, PATH).on('action-added', ignore),
      'Gio.DBusMenuModel': (client) =>
        Gio.DBusMenuModel.get(client, NAME, PATH).on('items-changed', ignore),
      'proxy of node-gio/dbus': async (client) => {
        const proxy = await createProxy(client, NAME, PATH, NAME)
        proxy.on('Rang', () => proxy)
        return proxy
      },
    }
    for (const [kind, make] of Object.entries(PROXIES)) {
      it(`a ${kind} is kept until its connection closes`, async () => {
        await bus.serve(signal('Rang'))
        await keptUntil(
          () => make(bus.client),
          () => Promise.all([waitForSignal(bus.client, 'closed'), bus.client.close()]),
        )
      })
    }
  })
})

describe('off', () => {
  it('removes the latest connection of that handler to that signal', () => {
    const action = new Gio.SimpleAction({ name: 'a' })
    const ids = ['activate', 'activate', 'notify', 'activate'].map((n) => action.connect(n, ignore))
    action.off('activate', ignore)
    ids.push(action.connect('activate', ignore), action.connect('activate', ignore))
    action.disconnect(ids[5])
    action.off('activate', ignore).off('activate', ignore)
    assert.deepEqual(
      ids.map((id) => GObject.signalHandlerIsConnected(action, id)),
      [true, false, true, false, false, false],
    )
  })
})
