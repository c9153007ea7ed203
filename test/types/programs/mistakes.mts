// What must not compile. This file is never run.
import { GLib, GObject, Gio, loadNamespace, registerClass, waitForSignal } from 'node-gio'
import { expectType } from './expect-type.mjs'

declare const file: Gio.File
declare const action: Gio.SimpleAction
declare const stream: Gio.InputStream
declare const store: Gio.ListStore<Gio.SimpleAction>
declare function take<T>(value: T): void

// @ts-expect-error: expectType is exact
expectType<string | null>()(file.getUri())

// Calls
// @ts-expect-error: no such method
file.loadContent()
// @ts-expect-error: the flags are required
file.queryInfo('standard::*')
// @ts-expect-error: the path is not nullable
Gio.File.newForPath(null)
// @ts-expect-error: the result may be null
file.getParent().getUri()
// @ts-expect-error: flags of another type
file.queryInfo('standard::*', Gio.FileCreateFlags.NONE)
// @ts-expect-error: a member of another enum
Gio.busGetSync(Gio.FileType.REGULAR)
// @ts-expect-error: a number that the enum lacks
Gio.busGetSync(99)
// @ts-expect-error: a 64-bit integer comes as a bigint
take<number>(stream.skip(1))
// @ts-expect-error: the Promise has no success flag
take<[boolean, Buffer, string | null]>(await file.loadContentsAsync())
// @ts-expect-error: the callback form returns no Promise
file.loadContentsAsync(null, () => {}).then(take)
// @ts-expect-error: a cancellable slot takes the signal, not its controller
file.loadContents(new AbortController())
// @ts-expect-error: an object of another class
file.equal(action)
// @ts-expect-error: a class that adds no methods is still its own type
take<Gio.MemoryInputStream>(stream)
// @ts-expect-error: a record of another type
GLib.DateTime.newNow(new GLib.MainContext())
// @ts-expect-error: memory is not managed by hand
action.unref()
// @ts-expect-error: a callback with the wrong result
GLib.idleAdd(0, () => 'again')

// Construction and properties
// @ts-expect-error: an abstract class
new Gio.InputStream()
// @ts-expect-error: an interface
new Gio.File()
// @ts-expect-error: a misspelt property
new Gio.SimpleAction({ nmae: 'quit' })
// @ts-expect-error: a property of the wrong type
new Gio.SimpleAction({ enabled: 'yes' })
// @ts-expect-error: a read-only property
new Gio.SimpleAction({ stateType: null })
// @ts-expect-error: a class without properties
new Gio.Cancellable({ cancelled: true })
// @ts-expect-error: a construct-only property
action.name = 'open'
// @ts-expect-error: the same by name
action.setProperty('name', 'open')
// @ts-expect-error: no such property
action.getProperty('enable')

// Signals
// @ts-expect-error: a misspelt signal
action.on('activated', () => {})
// @ts-expect-error: another class's signal
action.on('items-changed', () => {})
// @ts-expect-error: a misspelt notification
action.on('notify::enable', () => {})
// @ts-expect-error: a detail on a signal that takes none
action.on('activate::now', () => {})
// @ts-expect-error: handlers do not get the emitter
action.on('activate', (emitter: Gio.SimpleAction) => take(emitter))
// @ts-expect-error: the parameter may be null
action.on('activate', (parameter: GLib.Variant) => take(parameter))
// @ts-expect-error: too few arguments
store.emit('items-changed', 0)
// @ts-expect-error: a misspelt signal
await waitForSignal(store, 'item-changed')
// @ts-expect-error: past the end of the tuple
take((await waitForSignal(store, 'items-changed'))[3])

// Variants
// @ts-expect-error: an unclosed dictionary
GLib.Variant.pack('a{sv', {})
// @ts-expect-error: a key that is not basic
GLib.Variant.pack('a{vs}', new Map())
// @ts-expect-error: two types
GLib.Variant.pack('ss', 'a')
// @ts-expect-error: no type
GLib.Variant.pack('', 'a')
// @ts-expect-error: a value of another type
GLib.Variant.pack('as', [1])
// @ts-expect-error: a short tuple
GLib.Variant.pack('(si)', ['a'])
// @ts-expect-error: v takes a variant
GLib.Variant.pack('a{sv}', { width: 640 })
// @ts-expect-error: a variant of another type
take<GLib.Variant<'s'>>(GLib.Variant.pack('i', 1))

// Lists and subclasses
// @ts-expect-error: an item of another type
store.append(file)
// @ts-expect-error: a model of other items
take<Gio.ListModel<Gio.File>>(store)

const Counter = registerClass(
  class Counter extends GObject.Object {
    static properties = {
      count: { type: 'int' },
      id: { type: 'int', access: 'read-only' },
    } as const
    static signals = { reset: { params: ['string'] } } as const
  },
)
// @ts-expect-error: a declared property of the wrong type
new Counter({ count: 'one' })
// @ts-expect-error: a declared property that is read-only
new Counter().id = 1
// @ts-expect-error: a signal that was not declared
new Counter().on('rest', () => {})
// @ts-expect-error: a declared signal with the wrong argument
new Counter().emit('reset', 1)

export class Wrong extends Gio.InputStream {
  // @ts-expect-error: an override with the wrong result
  override virtual_skip(): string {
    return ''
  }
  // @ts-expect-error: no such virtual method
  override virtual_skipped(): void {}
}

// Other namespaces
const Gtk = loadNamespace('Gtk', '4.0')
// @ts-expect-error: a misspelt signal
new Gtk.Button({ label: 'Quit' }).on('click', () => {})
// @ts-expect-error: a namespace that has not been declared
take(loadNamespace('Gtk', '3.0').Button)
