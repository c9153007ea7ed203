import assert from 'node:assert/strict'
import { GLib, GObject, Gio, signalEvents, waitForSignal } from 'node-gio'
import { expectType } from './expect-type.mjs'

// Properties: construct-only, read-only and writable
const action = new Gio.SimpleAction({ name: 'quit', enabled: false })
assert.equal(expectType<string | null>()(action.name), 'quit')
assert.equal(expectType<GLib.VariantType | null>()(action.stateType), null)
assert.equal(expectType<boolean>()(action.getProperty('enabled')), false)

// A notification, and a signal of the class itself
const seen: unknown[] = []
action.on('notify::enabled', function (pspec) {
  assert.equal(expectType<Gio.SimpleAction>()(this), action)
  seen.push(expectType<GObject.ParamSpec>()(pspec).name)
})
action.on('activate', (parameter) => seen.push(expectType<GLib.Variant | null>()(parameter)))
action.enabled = true
action.activate()

// An interface's signal with a detail, and an inherited one
const group = new Gio.SimpleActionGroup()
group.once('action-added::quit', (name) => seen.push(expectType<string>()(name)))
group.addAction(action)
const menu = new Gio.Menu()
const changed = waitForSignal(menu, 'items-changed')
menu.append('Quit', 'app.quit')
assert.deepEqual(expectType<[number, number, number]>()(await changed), [0, 0, 1])
assert.deepEqual(seen, ['enabled', null, 'quit'])

const events = signalEvents(group, 'action-enabled-changed')
action.setProperty('enabled', false)
for await (const event of events) {
  assert.deepEqual(expectType<[string, boolean]>()(event), ['quit', false])
  break
}

// Lists know their items
const store = new Gio.ListStore({ itemType: Gio.SimpleAction })
expectType<Gio.ListStore<Gio.SimpleAction>>()(store).append(action)
assert.equal(expectType<Gio.SimpleAction | null>()(store.getItem(0)), action)
const model: Gio.ListModel<Gio.SimpleAction> = store
assert.deepEqual(expectType<Gio.SimpleAction[]>()([...model]), [action])
const files = expectType<Gio.ListStore<Gio.File>>()(Gio.ListStore.new(Gio.File))
for (const path of ['/b', '/a'])
  files.insertSorted(Gio.File.newForPath(path), (a, b) => a.getUri().localeCompare(b.getUri()))
assert.equal(files.getItem(0)?.getPath(), '/a')
const wanted = Gio.File.newForPath('/b')
assert.deepEqual(
  files.findWithEqualFunc(wanted, (a, b) => a.equal(b)),
  [true, 1],
)
assert.deepEqual(
  files.findWithEqualFuncFull(wanted, (a, b) => a.equal(b)),
  [true, 1],
)

// Results that may be null, though their annotations do not say so
const empty = GLib.Variant.pack('a{sv}', {})
assert.equal(expectType<GLib.Variant | null>()(empty.lookupValue('key')), null)
assert.equal(expectType<GLib.VariantType | null>()(GLib.VariantType.new('()').first()), null)
assert.equal(expectType<Gio.Cancellable | null>()(Gio.Task.new().getCancellable()), null)
