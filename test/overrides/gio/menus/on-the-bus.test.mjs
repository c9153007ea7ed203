import assert from 'node:assert/strict'
import { join } from 'node:path'
import { Gio, buildMenu, readActions, readMenu, waitForSignal } from 'node-gio'
import { collectGarbage } from '../../../support/collect-garbage.mjs'
import { outputOf } from '../../../support/output-of.mjs'
import { startCommand, startProgram } from '../../../support/run-program.mjs'
import { usePrivateBus } from './private-bus.mjs'

describe('menus and actions on the bus', () => {
  const bus = usePrivateBus()
  const gjs = (file, ...args) =>
    startCommand('gjs', [join(import.meta.dirname, file), ...args], bus)
  const stop = (child) => child.kill() && child.exited

  describe('exported by GJS', () => {
    let peer, name
    before(async () => (name = await (peer = gjs('gjs-exporter.js')).nextLine()))
    after(() => stop(peer))
    const menuAt = (path) => Gio.DBusMenuModel.get(bus.connection, name, path)
    const double = { label: 'Double', action: 'app.zoom', target: 2 }

    it('are read whole, with nested and empty menus', async () => {
      assert.deepEqual(await readMenu(menuAt('/menu')), [
        { label: 'Open', action: 'app.open', target: 'notes' },
        {
          label: 'View',
          section: [
            { label: 'Zoom', submenu: [double] },
            { label: 'Empty', submenu: [] },
          ],
        },
      ])
      assert.deepEqual(await readMenu(menuAt('/empty')), [])
    })

    it('are read as a part of a local menu', async () => {
      const local = buildMenu([{ section: menuAt('/menu') }])
      await collectGarbage()
      assert.deepEqual((await readMenu(local))[0].section[1].section[0].submenu, [double])
    })

    it('show later changes, after an activation with a plain value', async () => {
      const [menu, actions] = [
        menuAt('/menu'),
        Gio.DBusActionGroup.get(bus.connection, name, '/actions'),
      ]
      assert.throws(() => actions.activateAction('add', 'early'), /await readActions/)
      assert.deepEqual(await readActions(actions), [
        { name: 'add', enabled: true, parameterType: 's' },
        { name: 'dark', enabled: true, stateType: 'b', state: false },
      ])
      await readMenu(menu)
      const zoom = menu.getItemLink(1, 'section').getItemLink(0, 'submenu')
      actions.activateAction('add', 'Triple')
      assert.deepEqual(await waitForSignal(zoom, 'items-changed'), [1, 0, 1])
      actions.activateAction('add', 'Huge')
      assert.deepEqual(await readMenu(zoom), [double, { label: 'Triple' }, { label: 'Huge' }])
      actions.activateAction('dark')
      assert.equal((await readActions(actions))[1].state, true)
    })

    it('reject for a peer or a path that is not there, and for a menu without an end', async () => {
      const absent = [bus.connection, 'org.example.Absent', '/menu']
      await assert.rejects(readMenu(Gio.DBusMenuModel.get(...absent)), /org\.example\.Absent/)
      await assert.rejects(readActions(Gio.DBusActionGroup.get(...absent)), /org\.example\.Absent/)
      await assert.rejects(readMenu(menuAt('/nothing')), /\/nothing/)
      await assert.rejects(readMenu(menuAt('/endless')), /nested more than 100 deep/)
    })

    it('stop waiting for a peer that does not answer when the signal aborts', async () => {
      peer.kill('SIGSTOP')
      const reading = readMenu(menuAt('/menu'), { signal: AbortSignal.timeout(10) })
      await assert.rejects(reading, { name: 'AbortError' }).finally(() => peer.kill('SIGCONT'))
    })
  })

  it('are read and changed by GJS and gdbus, and hold the process until unexported', async () => {
    const program = startProgram(
      `import { Gio, buildMenu, registerClass } from 'node-gio'
      class Recent extends Gio.MenuModel {
        names = ['a']
        virtual_isMutable() { return true }
        virtual_getNItems() { return this.names.length }
        virtual_getItemAttributes(index) { return { label: this.names[index] } }
        virtual_getItemLinks() { return {} }
      }
      registerClass(Recent)
      const recent = new Recent()
      const bus = await Gio.busGet(Gio.BusType.SESSION)
      const actions = new Gio.SimpleActionGroup()
      actions.addActionEntries([
        { name: 'dark', state: false },
        { name: 'add', parameterType: 's', activate: (name) => recent.itemsChanged(recent.names.push(name) - 1, 0, 1) },
        { name: 'quit', activate() { bus.unexportMenuModel(ids[0]); setImmediate(() => bus.unexportActionGroup(ids[1])) } },
      ])
      const ids = [
        bus.exportMenuModel('/menu', buildMenu([{ label: 'Open' }, { label: 'Recent', submenu: recent }])),
        bus.exportActionGroup('/actions', actions),
      ]
      gc()
      console.log(bus.getUniqueName())`,
      bus,
    )
    const name = await program.nextLine()
    const activate = (...args) =>
      bus.gdbus(name, '/actions', 'org.gtk.Actions.Activate', ...args, '{}')
    const reader = gjs('gjs-reader.js', name)
    const sees = async (line) => {
      while ((await reader.nextLine()) !== line);
    }

    await sees('Open,Recent(a) dark=false')
    await activate('add', '[<"b">]')
    await sees('Open,Recent(a,b) dark=false')
    await activate('dark', '[]')
    assert.equal(
      await bus.gdbus(name, '/actions', 'org.gtk.Actions.Describe', 'dark'),
      "((true, signature '', [<true>]),)",
    )
    await activate('add', '[<"c">]')
    await sees('Open,Recent(a,b,c) dark=true')
    assert.match(await bus.gdbus(name, '/menu', 'org.gtk.Menus.Start', '[0]'), /'label': <'Open'>/)
    await stop(reader)

    Gio.DBusActionGroup.get(bus.connection, name, '/actions').activateAction('quit')
    const { code, stderr } = await program.exited
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  })

  it('let the process end when their connection closes', async () => {
    const source = `import { Gio } from 'node-gio'
      const bus = await Gio.busGet(Gio.BusType.SESSION)
      bus.exportMenuModel('/menu', new Gio.Menu())
      await bus.close()
      console.log('closed')`
    assert.deepEqual(await outputOf(source, bus), ['closed'])
  })

  it('refuse a wrong name or path', () => {
    for (const Proxy of [Gio.DBusMenuModel, Gio.DBusActionGroup]) {
      assert.throws(() => new Proxy(), /cannot be made with new: .*get\(/)
      assert.throws(() => Proxy.get(bus.connection, 'no dots', '/a'), /must be a bus name/)
      assert.throws(() => Proxy.get(bus.connection, 'a.b', 'a/'), /must be an object path/)
    }
    assert.throws(() => bus.connection.exportMenuModel('menu', new Gio.Menu()), /an object path/)
  })
})
