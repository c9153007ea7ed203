// All that lib/seam/ and the addon rely on in node-gtk, seen without node-gio.
import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'

const RAW = `const assert = require('node:assert/strict')
  const gi = require('node-gtk'), internals = require('node-gtk/lib/native.js')
  const { addressOf, internalFieldCount, convertGValue } = gi.System
  const GObject = gi.require('GObject', '2.0'), Gio = gi.require('Gio', '2.0'), GLib = gi.require('GLib', '2.0');`

const CONTRACT = {
  'is the pinned version': "assert.equal(require('node-gtk/package.json').version, '4.1.1')",
  'marks a wrapper with an internal field and its own __gtype__': `
    for (const wrapper of [new Gio.Menu(), GLib.Variant.newByte(1)]) {
      assert.equal(internalFieldCount(wrapper), 1)
      assert.equal(typeof Object.getOwnPropertyDescriptor(wrapper, '__gtype__').value, 'bigint')
      assert.ok(addressOf(wrapper) > 0)
    }
    assert.equal(internalFieldCount({}), 0)`,
  'gives the one wrapper of the object in a GValue': `
    const menu = new Gio.Menu(), value = new GObject.Value()
    // Kept, as the seam keeps its own: before GLib 2.76, node-gtk frees it with the wrong allocator.
    globalThis.kept = value
    value.init(GObject.TYPE_OBJECT)
    value.setObject(menu)
    assert.equal(convertGValue(value), menu)`,
  'has one prototype beneath all objects, with the signal methods': `
    const { prototype } = internals.GetBaseClass()
    assert.ok(prototype.isPrototypeOf(new Gio.Menu()) && Object.hasOwn(prototype, 'connect'))`,
  'takes a name that no prototype has for a property, with capitals or underscores': `
    const client = new Gio.SocketClient()
    assert.deepEqual([client.enable_proxy, client['enable-proxy']], [true, undefined])
    Object.defineProperty(Gio.SocketClient.prototype, 'enable_proxy', { value: 'ours' })
    assert.equal(new Gio.SocketClient().enable_proxy, 'ours')`,
  'asks GetInfoEntries for the name, kind and index of the entries of a namespace': `
    const [name, kind, index] = internals.GetInfoEntries('GLib')
    internals.GetInfoEntries = () => ['Only', kind, index]
    assert.equal(typeof name, 'string')
    assert.deepEqual(Object.keys(gi.require('GIRepository', '2.0')), ['Only'])`,
  'makes each entry of a namespace on first use': `
    assert.ok(Object.getOwnPropertyDescriptor(Gio, 'Credentials').get)
    assert.equal(Gio.Credentials, Object.getOwnPropertyDescriptor(Gio, 'Credentials').value)`,
  'keeps its namespaces in one object': 'assert.equal(internals.GetModuleCache().Gio, Gio)',
  'makes each function through its exports, from an info that tells its place': `
    const { GI } = require('node-gtk/lib/bootstrap.js'), places = [], make = internals.MakeFunction
    internals.MakeFunction = (info) => {
      const type = GI.BaseInfo_get_container.call(info)
      places.push([GI.BaseInfo_get_namespace.call(info), type && GI.BaseInfo_get_name.call(type), GI.BaseInfo_get_name.call(info)].join())
      return make(info)
    }
    void [Gio.busGet, Gio.Menu]
    assert.ok(places.includes('Gio,,bus_get') && places.includes('Gio,Menu,append'))`,
  'keeps a function that it wraps under "_name"': `
    for (const [{ prototype }, name] of [[GObject.Object, 'getProperty'], [GObject.Object, 'setProperty'],
      [GLib.MainLoop, 'run'], [GLib.MainLoop, 'quit'], [Gio.Application, 'run']])
      assert.match(prototype['_' + name].name, /^g_/)`,
  'wraps the GParamSpec of a signal without a class': `
    const action = new Gio.SimpleAction({ name: 'a' }), specs = []
    action.on('notify', (spec) => specs.push(spec))
    action.enabled = false
    assert.ok(Object.hasOwn(specs[0], '__gtype__') && !('__gtype__' in Object.getPrototypeOf(specs[0])))`,
  'wraps a record without a GType by passing an External to the class in the namespace': `
    const given = []
    const Query = GObject.TypeQuery
    GObject.TypeQuery = function (...args) { given.push(args[0]); return new Query(...args) }
    GObject.typeQuery(GObject.TYPE_OBJECT)
    assert.ok(require('node:util').types.isExternal(given[0]))`,
  "spells names with lodash's camelCase": `
    assert.equal(require('node-gtk/package.json').dependencies['lodash.camelcase'].replace('^', ''), '4.3.0')
    assert.ok('utf8Strlen' in GLib && 'base64Encode' in GLib)`,
  'lists what it copies from an interface': `
    assert.ok(Gio.Action._methods.some(({ name, isMethod, property }) => name === 'activate' && isMethod && property.value))
    assert.ok(Gio.Action._properties.some(({ name, isProperty }) => name === 'enabled' && isProperty))`,
  'asks a hook to complete the class of a private type': `
    const classes = []
    internals.SetInterfaceMethodsApplier((klass) => classes.push(klass))
    assert.ok(Gio.File.newForPath('/') instanceof classes[0])`,
  'knows whether microtasks are running': `
    assert.equal(internals.IsRunningMicrotasks(), false)
    queueMicrotask(() => assert.equal(internals.IsRunningMicrotasks(), true))`,
}

describe('the contract with node-gtk', () => {
  for (const [fact, check] of Object.entries(CONTRACT)) {
    it(`node-gtk ${fact}`, async () => {
      assert.deepEqual(
        await outputOf(`${RAW}${check}\nconsole.log('holds')`, { type: 'commonjs' }),
        ['holds'],
      )
    })
  }
})

describe('node-gio beside node-gtk', () => {
  const raw = "const early = require('node-gtk').require('Gio', '2.0').File.newForPath('/');"
  const ours = "const { Gio } = require('node-gio');"
  const use = `console.log(Gio === require('node-gtk').require('Gio', '2.0'), early instanceof Gio.File)
    early.queryInfoAsync('standard::name', 0).then((info) => console.log(info.getName()))`
  for (const [order, start] of Object.entries({ first: ours + raw, second: raw + ours })) {
    it(`shares its objects when loaded ${order}`, async () => {
      assert.deepEqual(await outputOf(start + use, { type: 'commonjs' }), ['true true', '/'])
    })
  }

  it("leaves node-gtk's names as they are without it", async () => {
    const source = (start) => `${start}
      const gi = require('node-gtk')
      for (const name of ['GLib', 'GObject', 'Gio'])
        for (const key of Object.keys(gi.require(name, '2.0'))) console.log(name, key)`
    const alone = await outputOf(source(''), { type: 'commonjs' })
    const beside = new Set(await outputOf(source(ours), { type: 'commonjs' }))
    assert.ok(alone.length > 1500)
    assert.deepEqual(
      alone.filter((line) => !beside.has(line)),
      [],
    )
  })

  it('is one instance for import and require', async () => {
    const source = `import { createRequire } from 'node:module'
      import * as imported from 'node-gio'
      const required = createRequire(import.meta.url)('node-gio')
      console.log(Object.keys(required).filter((name) => imported[name] !== required[name]).length)`
    assert.deepEqual(await outputOf(source), ['0'])
  })

  for (const [when, early] of Object.entries({ before: '!isMainThread', after: 'true' })) {
    it(`tells a Worker to use the main thread, ${when} that has imported it`, async () => {
      const source = `const { Worker, isMainThread } = require('node:worker_threads')
        if (${early}) require('node-gio')
        new Worker(__filename)
          .on('error', (error) => console.log(error.message))
          .on('exit', () => console.log(require('node-gio').Gio.File.newForPath('/a').getBasename()))`
      const [message, name] = await outputOf(source, { type: 'commonjs' })
      assert.match(message, /works only on the main thread/)
      assert.equal(name, 'a')
    })
  }
})
