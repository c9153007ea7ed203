import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { expectType } from './expect-type.mjs'

const { Variant } = GLib

const width = expectType<GLib.Variant<'i'>>()(Variant.pack('i', 640))
const options = expectType<GLib.Variant<'a{sv}'>>()(Variant.pack('a{sv}', { width }))
assert.ok(expectType<{ [key: string]: GLib.Variant }>()(options.deepUnpack()).width?.equal(width))
assert.equal(options.recursiveUnpack().width, 640)

const tuple = Variant.pack('(bydxto)', [true, 1, 0.5, -2, 3n, '/a'])
assert.deepEqual(
  expectType<[boolean, number, number, bigint, bigint, string]>()(tuple.deepUnpack()),
  [true, 1, 0.5, -2n, 3n, '/a'],
)

const nested = Variant.pack('a{ua(sms)}', new Map([[1, [['a', null] as const]]]))
assert.deepEqual(
  expectType<Map<number, [string, string | null][]>>()(nested.deepUnpack()),
  new Map([[1, [['a', null]]]]),
)

assert.deepEqual(expectType<Buffer>()(Variant.pack('ay', 'hi').deepUnpack()), Buffer.from('hi'))
assert.deepEqual(expectType<[]>()(Variant.pack('()', []).deepUnpack()), [])
assert.deepEqual(expectType<string[][]>()(Variant.pack('aas', [['a']]).deepUnpack()), [['a']])

// A type string that is known only at run time is checked only there
const signature: string = ['a', 's'].join('')
const unknown = expectType<GLib.Variant>()(Variant.pack(signature, ['a']))
assert.deepEqual(expectType<unknown>()(unknown.deepUnpack()), ['a'])
