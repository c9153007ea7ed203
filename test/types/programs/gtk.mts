// Other namespaces, as far as they work without a display.
import assert from 'node:assert/strict'
import { type Gio, loadNamespace } from 'node-gio'
import type { Gtk as GtkTypes } from 'node-gio/namespaces'
import { expectType } from './expect-type.mjs'

const Gtk = loadNamespace('Gtk', '4.0')
const adjustment = new Gtk.Adjustment({ upper: 10 })
const values: number[] = []
expectType<GtkTypes.Adjustment>()(adjustment).on('value-changed', () =>
  values.push(expectType<number>()(adjustment.value)),
)
adjustment.value = 4
assert.deepEqual(values, [4])
const strings: Gio.ListModel = Gtk.StringList.new(['a', 'b'])
assert.equal(strings.getNItems(), 2)

const Adw = loadNamespace('Adw', '1')
assert.equal(expectType<number>()(Adw.lerp(0, 10, 0.5)), 5)

const Soup = loadNamespace('Soup', '3.0')
assert.equal(expectType<string>()(Soup.Status.getPhrase(Soup.Status.NOT_FOUND)), 'Not Found')

const cairo = loadNamespace('cairo', '1.0')
const surface = new cairo.ImageSurface(cairo.Format.ARGB32, 8, 4)
const context = new cairo.Context(surface)
context.setSource(cairo.Pattern.createLinear(0, 0, 8, 4))
context.rectangle(1, 1, 2, 2)
assert.deepEqual(context.fillExtents(), { x1: 1, y1: 1, x2: 3, y2: 3 })
assert.equal(context.copyPath().status, cairo.Status.SUCCESS)
assert.equal(expectType<number>()(new cairo.Rectangle(0.5, 2, 3, 4).x), 0.5)
assert.equal(new cairo.Region(new cairo.RectangleInt(1, 2, 3, 4)).getExtents().height, 4)
assert.equal(typeof context.fontExtents().ascent, 'number')
assert.equal(typeof context.textExtents('a').xAdvance, 'number')

// A sorter gets the items themselves
const text = (item: unknown): string => (item instanceof Gtk.StringObject ? item.getString() : '')
const sorter = Gtk.CustomSorter.new((a, b) => text(a).localeCompare(text(b)))
const sorted = Gtk.SortListModel.new(Gtk.StringList.new(['b', 'a']), sorter)
assert.deepEqual([...sorted].map(text), ['a', 'b'])
