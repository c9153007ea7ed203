// Compiled and run beside the module that `node-gio dbus-types` makes of shipped.xml.
import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { type Implementation, createProxy, exportObject, sessionBus } from 'node-gio/dbus'
import { AManager, BManager, Shelf } from './shipped.mjs'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Proof<A, B> = Same<A, B> extends true ? [] : [never]

function typeOf<Actual>(_value: Actual): { is<Expected>(...proof: Proof<Actual, Expected>): void } {
  return { is() {} }
}

const bus = await sessionBus()
const implementation: Implementation<Shelf> = {
  'shelf-label': 'A',
  Size: 1,
  async Find(title, hints, call) {
    typeOf(title).is<string>()
    typeOf(hints).is<{ [key: string]: GLib.Variant }>()
    typeOf(call.sender).is<string | null>()
    shelf.emit('Added', [title, '/a'])
    return [7, title]
  },
  Count: () => 1,
  Clear() {},
}
const shelf = exportObject(bus, '/shelf', Shelf, implementation)

const proxy = await createProxy(bus, bus.getUniqueName(), '/shelf', Shelf)
const added = proxy.waitFor('Added')
const found = await proxy.methods.Find(
  'é',
  { a: GLib.Variant.pack('b', true) },
  { timeout: 60_000 },
)
typeOf(found).is<[bigint, Buffer]>()
typeOf(await added).is<[[string, string]]>()
typeOf(await proxy.call('Count')).is<number>()
typeOf(await proxy.methods.Clear()).is<void>()
typeOf(await proxy.get('Size')).is<bigint>()
typeOf((await proxy.getAll())['shelf-label']).is<string | undefined>()
proxy.on('Added', (book) => typeOf(book).is<[string, string]>())
assert.deepEqual(found, [7n, Buffer.from('é')])
assert.deepEqual([AManager.name, BManager.name], ['org.example.a.Manager', 'org.example.b.Manager'])

const untyped = await createProxy(bus, bus.getUniqueName(), '/shelf', 'org.example.Shelf')
typeOf(await untyped.call('Count')).is<unknown>()
untyped.on('Added', (_book: [string, string]) => {})
shelf.close()
console.log('done')

export async function mistakes(): Promise<void> {
  // @ts-expect-error: no such method
  await proxy.methods.Fnd()
  // @ts-expect-error: an argument is missing
  await proxy.methods.Find('a')
  // @ts-expect-error: a variant is needed
  await proxy.methods.Find('a', { a: true })
  // @ts-expect-error: read-only
  await proxy.set('Size', 1)
  // @ts-expect-error: not a string
  await proxy.set('shelf-label', 1)
  // @ts-expect-error: no such signal
  proxy.on('Removed', () => {})
  // @ts-expect-error: the argument is missing
  shelf.emit('Added')
  // @ts-expect-error: members are missing
  exportObject(bus, '/a', Shelf, { Size: 1 })
  // @ts-expect-error: the result is not a number
  exportObject(bus, '/a', Shelf, { ...implementation, Count: () => 'one' })
}
