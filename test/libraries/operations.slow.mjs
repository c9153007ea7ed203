import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { startTestBus } from 'node-gio/testing'
import { useDisplay } from '../support/displays.mjs'
import { outputOf } from '../support/output-of.mjs'
import { startCommand } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

/** The least number of operations that each namespace has. */
const NAMESPACES = {
  'GLib-2.0': 0,
  'GObject-2.0': 0,
  'Gio-2.0': 125,
  'Gtk-3.0': 2,
  'Gdk-3.0': 0,
  'Gtk-4.0': 1,
  'Gdk-4.0': 8,
  'Gsk-4.0': 0,
  'Graphene-1.0': 0,
  'Pango-1.0': 0,
  'Adw-1': 0,
  'GdkPixbuf-2.0': 5,
  'Soup-3.0': 5,
  'Gst-1.0': 0,
  'GstBase-1.0': 0,
  'GstApp-1.0': 0,
  'GstVideo-1.0': 0,
  'Secret-1': 30,
  'Json-1.0': 1,
  'NM-1.0': 30,
  'Notify-0.7': 0,
  'PackageKitGlib-1.0': 65,
}
if (existsSync('/usr/share/gir-1.0/GioUnix-2.0.gir')) NAMESPACES['GioUnix-2.0'] = 0

const SURVEY = import.meta.resolve('../model/gir-operations.mjs')
const HEAD = `import assert from 'node:assert/strict'
  import { GLib, Gio, loadNamespace } from 'node-gio'
  const appeared = (name) => new Promise((resolve) => {
    const timer = setInterval(() => {}, 1000)
    Gio.busWatchName(Gio.BusType.SESSION, name, 0, () => resolve(clearInterval(timer)), null)
  })\n`

describe('every async operation in the GIR', () => {
  const display = useDisplay('x11')

  for (const [id, atLeast] of Object.entries(NAMESPACES)) {
    it(`of ${id} has a Promise form or a stated reason`, async () => {
      const [name, version] = id.split('-')
      const toolkit = /^G[td]k$/.test(name) ? `loadNamespace('Gtk', '${version}').init(null)` : ''
      const media = name.startsWith('Gst') ? `loadNamespace('Gst', '1.0').init(null)` : ''
      const [json] = await outputOf(
        `import { loadNamespace } from 'node-gio'
        import { surveyOperations } from '${SURVEY}'
        ${toolkit}${media}
        console.log(JSON.stringify(await surveyOperations('${id}')))`,
        { env: display.env },
      )
      const { count, lacking } = JSON.parse(json)
      assert.ok(count >= atLeast, `only ${count} were found`)
      assert.deepEqual(lacking, [])
    })
  }
})

describe('an operation that shares a finish function', () => {
  const display = useDisplay('x11')
  let bus, env, service

  beforeEach(async () => {
    bus = await startTestBus({ setEnvironment: false })
    const home = temporaryFolder()
    env = {
      DBUS_SESSION_BUS_ADDRESS: bus.address,
      DBUS_SYSTEM_BUS_ADDRESS: bus.address,
      XDG_DATA_HOME: home,
      XDG_RUNTIME_DIR: home,
    }
  })

  afterEach(async () => {
    service?.kill()
    await service?.exited
    await bus.close()
  })

  it('stores a binary secret in a keyring', async () => {
    const args = ['--foreground', '--components=secrets', '--unlock']
    service = startCommand('gnome-keyring-daemon', args, { env, input: 'test' })
    const lines = await outputOf(
      `${HEAD}
      const Secret = loadNamespace('Secret', '1')
      await appeared('org.freedesktop.secrets')
      const schema = Secret.Schema.new('org.example.Test', 0, { user: 0 })
      const value = Secret.Value.new('swordfish', 9, 'text/plain')
      console.log(await Secret.passwordStoreBinary(schema, { user: 'me' }, 'session', 'A label', value))
      console.log(await Secret.passwordLookup(schema, { user: 'me' }))`,
      { env },
    )
    assert.deepEqual(lines, ['true', 'swordfish'])
  })

  it("asks a mock of NetworkManager's for a scan", async () => {
    const args = ['-m', 'dbusmock', '--system', '--template', 'networkmanager']
    service = startCommand('/usr/bin/python3', args, { env })
    const lines = await outputOf(
      `${HEAD}
      const NM = loadNamespace('NM', '1.0')
      const NAME = 'org.freedesktop.NetworkManager'
      await appeared(NAME)
      const bus = await Gio.busGet(Gio.BusType.SYSTEM)
      const wifi = GLib.Variant.pack('(ssi)', ['wifi', 'wlan0', 100])
      await bus.call(NAME, '/org/freedesktop', 'org.freedesktop.DBus.Mock', 'AddWiFiDevice', wifi, null, 0, -1)
      const [device] = (await NM.Client.newAsync()).getDevices()
      console.log(await device.requestScanOptionsAsync(GLib.Variant.pack('a{sv}', {})))`,
      { env },
    )
    assert.deepEqual(lines, ['true'])
  })

  it('gets updates from a stand-in for PackageKit, or its error', async () => {
    const lines = await outputOf(
      `${HEAD}
      import { exportObject, ownName, sessionBus } from 'node-gio/dbus'
      const Pk = loadNamespace('PackageKitGlib', '1.0')
      const NAME = 'org.freedesktop.PackageKit'
      const args = (types, more = '') => [...types].map((type) => '<arg type="' + type + '" ' + more + '/>').join('')
      const xml = (name, members) => '<node><interface name="' + name + '">' + members + '</interface></node>'
      const bus = await sessionBus()
      let count = 0
      exportObject(bus, '/org/freedesktop/PackageKit',
        xml(NAME, '<method name="CreateTransaction">' + args('o', 'direction="out"') + '</method>'), {
        CreateTransaction() {
          const path = '/' + ++count
          const emit = (name, type, values) =>
            bus.emitSignal(null, path, NAME + '.Transaction', name, GLib.Variant.pack(type, values))
          exportObject(bus, path, xml(NAME + '.Transaction',
            '<method name="SetHints">' + args(['as']) + '</method><method name="GetUpdates">' + args('t') + '</method>'), {
            SetHints() {},
            GetUpdates() {
              if (count < 3) emit('Package', '(uss)', [Pk.InfoEnum.NORMAL, 'hello;2;all;main', 'Greets'])
              else emit('ErrorCode', '(us)', [Pk.ErrorEnum.NO_NETWORK, 'No network'])
              emit('Finished', '(uu)', [count < 3 ? Pk.ExitEnum.SUCCESS : Pk.ExitEnum.FAILED, 1])
            },
          })
          return path
        },
      })
      await ownName(bus, NAME)
      for (const client of [new Pk.Client(), new Pk.Task()]) {
        const results = await client.getUpdatesAsync(0, null, () => {})
        console.log(results.getPackageArray().map((each) => each.getName()).join())
      }
      await assert.rejects(new Pk.Client().getUpdatesAsync(0, null, () => {}), /No network/)
      process.exit()`,
      { env },
    )
    assert.deepEqual(lines, ['hello', 'hello'])
  })

  it('gives a finish function the window that the operation began with', async () => {
    await outputOf(
      `${HEAD}
      const Gtk = loadNamespace('Gtk', '4.0')
      Gtk.init()
      const window = new Gtk.Window()
      window.realize()
      for (const parent of [null, window])
        await assert.rejects(Gtk.showUriFull(parent, 'node-gio-nothing:x', 0), { domain: 'g-io-error-quark' })
      window.destroy()`,
      { env: { ...env, ...display.env } },
    )
  })
})
