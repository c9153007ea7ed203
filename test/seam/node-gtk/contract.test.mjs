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
  'makes each entry of a namespace on first use': `
    assert.ok(Object.getOwnPropertyDescriptor(Gio, 'Credentials').get)
    assert.equal(Gio.Credentials, Object.getOwnPropertyDescriptor(Gio, 'Credentials').value)`,
  'makes only these classes of its own accord': `
    const made = (namespace) => Object.keys(namespace).filter((key) => Object.getOwnPropertyDescriptor(namespace, key).value?.prototype?.constructor)
    assert.deepEqual([GLib, GObject, Gio].flatMap(made).filter((key) => /^[A-Z]/.test(key)).sort(),
      ['ActionGroup', 'ActionMap', 'Application', 'MainLoop', 'Object', 'Value'])`,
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

  it("leaves node-gtk's names, and lodash, as they are without it", async () => {
    const source = (
      start,
    ) => `const near = require('node:module').createRequire(require.resolve('node-gtk'))
      const lodash = near('lodash.camelcase'); ${start}
      const gi = require('node-gtk')
      console.log(lodash === near('lodash.camelcase'))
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
