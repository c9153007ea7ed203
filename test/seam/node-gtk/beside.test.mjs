// Each of these node-gtk programs must print the same with node-gio imported beside it.
import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'

const START = `const gi = require('node-gtk')
  const [GLib, GObject, Gio, GdkPixbuf] = ['GLib', 'GObject', 'Gio', 'GdkPixbuf'].map((name) => gi.require(name, '2.0'))
  const bytesOf = (path) => Gio.File.newForPath(path).loadBytes(null)[0];`

/** `define` runs before `use`, and node-gio is imported before, between or not at all. */
const PROGRAMS = {
  "gives Gio's bytes to a static function and a method of its own namespace": {
    define: 'const { Pixbuf, PixbufLoader } = GdkPixbuf',
    use: `const pixbuf = Pixbuf.newFromBytes(bytesOf(__filename), 0, false, 8, 1, 1, 3)
      const path = __filename + '.png', loader = new PixbufLoader()
      pixbuf.savev(path, 'png', [], [])
      console.log(loader.writeBytes(bytesOf(path)), loader.close(), loader.getPixbuf().getWidth())`,
  },
  "gets node-gtk's results, coercions and errors from its own namespace": {
    use: `const pixbuf = GdkPixbuf.Pixbuf.new(0, false, 8, 2.5, 1)
      console.log(pixbuf.width, pixbuf.readPixelBytes().getSize(), Array.isArray(pixbuf.getPixels()))
      try { GdkPixbuf.Pixbuf.newFromFile('/absent') } catch (error) { console.log(error.name, error.code) }
      const loader = new GdkPixbuf.PixbufLoader()
      try { loader.write(Buffer.alloc(5000)) } catch (error) { console.log(error.name, error.code) }`,
  },
  "gives Gio's objects to its own namespace": {
    use: `const path = __filename + '.png'
      GdkPixbuf.Pixbuf.new(0, false, 8, 2, 1).savev(path, 'png', [], [])
      const stream = Gio.MemoryInputStream.newFromBytes(bytesOf(path))
      console.log(GdkPixbuf.Pixbuf.newFromStream(stream, new Gio.Cancellable()).getWidth())`,
  },
  "gives GLib's bytes to a function of its own namespace": {
    define: "const Gst = gi.require('Gst', '1.0'); Gst.init(null); const { Buffer } = Gst",
    use: `const bytes = GLib.Variant.newString('four').getDataAsBytes()
      console.log(Number(Buffer.newWrappedBytes(bytes).getSize()))`,
  },
  'chains up through two registered classes': {
    define: `class Base extends Gio.Application {
        virtual_startup() { console.log('base'); super.virtual_startup() }
      }
      class Tool extends Base {
        virtual_startup() { console.log('tool'); super.virtual_startup() }
      }
      gi.registerClass(Tool)`,
    use: `const tool = new Tool({ flags: Gio.ApplicationFlags.NON_UNIQUE })
      console.log(tool.register(null), tool instanceof Tool, GObject.typeName(gi.getGType(tool)))`,
  },
  'chains up for a result': {
    define: `class Longer extends Gio.InetSocketAddress {
        virtual_getNativeSize() { return Number(super.virtual_getNativeSize()) + 1 }
      }
      gi.registerClass(Longer)`,
    use: 'console.log(new Longer({ address: Gio.InetAddress.newLoopback(2) }).getNativeSize())',
  },
  'defines only the virtual methods that it needs': {
    define: `class Three extends Gio.MenuModel { virtual_getNItems() { return 3 } }
      gi.registerClass(Three)`,
    use: 'console.log(new Three().getNItems())',
  },
  'reads a GLib.Error that its own namespace gives': {
    define: "const Gst = gi.require('Gst', '1.0'); Gst.init(null)",
    use: `const source = Gst.parseLaunch('filesrc location=/absent ! fakesink')
      source.setState(Gst.State.PLAYING)
      const [error] = source.getBus().popFiltered(Gst.MessageType.ERROR).parseError()
      console.log(error.message, error.code, GLib.quarkToString(error.domain))
      source.setState(Gst.State.NULL)`,
  },
  "uses a registered class's fields, properties and signals": {
    define: `class Named extends Gio.Application {
        static GTypeName = 'NamedApplication'
        count = 0
        constructor(id) { super({ application_id: id }) }
        listActions() { return 'mine' }
      }
      gi.registerClass(Named)`,
    use: `const app = new Named('org.example.A'), store = Gio.ListStore.new(gi.getGType(Named))
      app.on('notify::inactivity-timeout', () => app.count++)
      app.once('action-added', (name) => console.log(name))
      app.inactivityTimeout = 5
      app.setProperty('inactivity-timeout', 6)
      app.emit('action-added', 'quit')
      store.append(app)
      console.log(app.count, app.applicationId, app.getProperty('inactivity-timeout'), app.listActions(), store.getItem(0) === app)`,
  },
  'registers a class of its own namespace': {
    define: `class Loader extends GdkPixbuf.PixbufLoader {
        virtual_closed() { console.log('closed') }
      }`,
    use: `const loader = new Loader()
      loader.on('closed', () => console.log('signal'))
      try { loader.close() } catch {}`,
  },
  "runs node-gtk's main loop": {
    define: 'const loop = GLib.MainLoop.new(null, false)',
    use: `GLib.idleAdd(GLib.PRIORITY_DEFAULT, () => (Promise.resolve().then(() => loop.quit()), false))
      loop.run()
      console.log('ended')`,
  },
}

const run = (...parts) => outputOf(parts.join(';\n'), { type: 'commonjs' })

describe('a node-gtk program with node-gio beside it', () => {
  const ours = "require('node-gio')"
  for (const [behaviour, { define = '', use }] of Object.entries(PROGRAMS)) {
    it(behaviour, async () => {
      const alone = await run(START, define, use)
      assert.ok(alone.length > 0)
      assert.deepEqual(await run(ours, START, define, use), alone)
      assert.deepEqual(await run(START, define, ours, use), alone)
    })
  }

  it("keeps node-gtk's overrides in a namespace that node-gio has extended", async () => {
    const use = `const [Pango, PangoCairo, Graphene] = ['Pango', 'PangoCairo', 'Graphene'].map((name) => load(name, '1.0'))
      const layout = Pango.Layout.new(PangoCairo.FontMap.getDefault().createContext())
      layout.setText('plain')
      console.log(layout.getText())
      layout.setMarkup('<b>bold</b>')
      console.log(layout.getText(), Graphene.Point.create(1, 2).y)`
    for (const load of ["require('node-gtk').require", `${ours}.loadNamespace`])
      assert.deepEqual(await run(`const load = ${load}`, use), ['plain', 'bold 2'])
  })

  it('takes a GError and a GParamSpec in its own namespace', async () => {
    const use = `const Gst = gi.require('Gst', '1.0'), bin = (Gst.init(null), new Gst.Bin())
      try { bytesOf('/absent') } catch (error) {
        console.log(Gst.Message.newError(bin, error, 'why').parseError()[0].code)
      }
      const spec = GObject.paramSpecInt('a', 'a', 'a', 0, 1, 0, GObject.ParamFlags.READWRITE)
      Gst.Object.defaultDeepNotify(bin, bin, spec, ['a'])`
    assert.deepEqual(await run(ours, START, use), ['1'])
  })

  it('can read a GParamSpec that node-gtk wrapped before the import', async () => {
    const define = `const action = new Gio.SimpleAction({ name: 'a' })
      action.on('notify', (spec) => console.log(GObject.ParamSpec.prototype.getName.call(spec)))`
    assert.deepEqual(await run(START, define, ours, 'action.enabled = false'), ['enabled'])
  })
})
