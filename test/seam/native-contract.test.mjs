// What native/workarounds/ assumes of other projects' internals, each tried on its own.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { outputOf } from '../support/output-of.mjs'
import { projectRoot } from '../support/run-program.mjs'

const START = `const assert = require('node:assert/strict'), gi = require('node-gtk')
  const addon = require(${JSON.stringify(join(projectRoot, 'build/Release/node_gio.node'))});`

const CONTRACT = {
  // cairo's reference count shows which pointer GLib was given.
  "node-gtk's cairo wrappers hold their pointer where cairo-wrappers.cc reads it": `
    const { GObject, loadNamespace } = require('node-gio')
    loadNamespace('cairo')
    const cairo = gi.require('cairo'), value = new GObject.Value()
    const surface = new cairo.ImageSurface(cairo.Format.ARGB32, 3, 5)
    value.init(GObject.typeFromName('CairoSurface'))
    value.setBoxed(surface)
    assert.equal(surface.getReferenceCount(), 2)`,
  "node-gtk's cairo wrappers take no reference, and drop one": `
    const { GObject, loadNamespace } = require('node-gio')
    loadNamespace('cairo')
    const cairo = gi.require('cairo'), value = new GObject.Value()
    const surface = new cairo.ImageSurface(cairo.Format.ARGB32, 3, 5)
    value.init(GObject.typeFromName('CairoSurface'))
    value.setBoxed(surface)
    assert.equal(value.getBoxed().getReferenceCount(), 3)
    for (let n = 0; n < 5; n++) { await new Promise(setImmediate); gc() }
    assert.equal(surface.getReferenceCount(), 2)
    globalThis.kept = value`,
  'node-gtk keeps the class of a type under the quark that private-classes.cc reads': `
    const GLib = gi.require('GLib', '2.0'), GObject = gi.require('GObject', '2.0')
    const quark = GLib.quarkTryString('gnode_js_function')
    assert.ok(quark)
    const file = gi.require('Gio', '2.0').File.newForPath('/')
    const marked = [], { markCompleted } = addon
    addon.markCompleted = (gtype) => marked.push(gtype) && markCompleted(gtype)
    require('node-gio')
    assert.ok(marked.includes(Number(file.__gtype__)))`,
  'node-gtk marks a registered class with the quark that registered-classes.cc reads': `
    const GLib = gi.require('GLib', '2.0'), GObject = gi.require('GObject', '2.0')
    gi.registerClass(class Mine extends GObject.Object {})
    assert.ok(GLib.quarkTryString('gnode_js_dynamic_type'))`,
  'node-gtk releases a collected object from an idle source of the default idle priority': `
    const { Gio, GLib, GObject, getGType } = require('node-gio')
    const group = GObject.SignalGroup.new(getGType(Gio.SimpleAction)), order = []
    group.setTarget(Gio.SimpleAction.new('a', null))
    group.on('unbind', () => order.push('released'))
    const mark = (name, offset) =>
      GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE + offset, () => void order.push(name))
    mark('before', 0)
    gc()
    mark('after', 0)
    while (GLib.MainContext.default().iteration(false));
    assert.deepEqual(order, ['before', 'released', 'after'])`,
  "GLib links its sources, and node-gtk's come from node_gtk.node, so teardown.cc finds them": `
    const { Gio, GLib, GObject, getGType } = require('node-gio')
    const group = GObject.SignalGroup.new(getGType(Gio.SimpleAction)), order = []
    group.setTarget(Gio.SimpleAction.new('a', null))
    group.on('unbind', () => order.push('released'))
    gc()
    await new Promise((resolve) => GLib.idleAdd(GLib.PRIORITY_HIGH, () => void resolve(order.push('high'))))
    assert.deepEqual(order, ['released', 'high'])
    globalThis.kept = group`,
}

describe("the contracts of the addon's workarounds", () => {
  for (const [fact, check] of Object.entries(CONTRACT)) {
    it(fact, async () => {
      const source = `${START} (async () => { ${check}\n console.log('holds') })()`
      assert.deepEqual(await outputOf(source, { type: 'commonjs' }), ['holds'])
    })
  }
})
