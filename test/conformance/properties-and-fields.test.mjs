import assert from 'node:assert/strict'
import { GLib, GObject } from 'node-gio'
import { collectGarbage } from '../support/collect-garbage.mjs'
import { loadTestLibrary } from './test-libraries.mjs'

describe('the properties and fields of GIMarshallingTests', () => {
  let T
  before(() => {
    T = loadTestLibrary('GIMarshallingTests')
  })

  function roundTrip(name, value, read = (same) => same, expected = read(value)) {
    const assigned = new T.PropertiesObject()
    assigned[name] = value
    for (const object of [assigned, new T.PropertiesObject({ [name]: value })])
      assert.deepEqual(read(object[name]), expected, name)
  }

  it('keep plain values, from the constructor and from assignment', () => {
    const values = {
      someBoolean: true,
      someChar: -128,
      someUchar: 255,
      someInt: -(2 ** 31),
      someUint: 2 ** 32 - 1,
      someInt64: -(2n ** 63n),
      someUint64: 2n ** 64n - 1n,
      someFloat: 0.5,
      someDouble: Number.MAX_VALUE,
      someString: 'é♥',
      someStrv: ['a', 'b'],
      someFlags: T.Flags.VALUE2 | T.Flags.VALUE3,
      someEnum: T.GEnum.VALUE3,
      someByteArray: Buffer.from([0, 1, 255]),
      someBoxedGlist: [1, -2, 3],
    }
    for (const [name, value] of Object.entries(values)) roundTrip(name, value)
    roundTrip('someLong', -5, Number)
    roundTrip('someUlong', 5, Number)
  })

  it('keep records, variants, values and objects', () => {
    roundTrip('someBoxedStruct', new T.BoxedStruct({ long: 6 }), ({ long }) => long)
    roundTrip('someVariant', GLib.Variant.newString('a'), (variant) => variant.print(true))
    roundTrip('someGvalue', 42, (value) => value.getInt(), 42)
    const someObject = new GObject.Object()
    assert.equal(new T.PropertiesObject({ someObject }).someObject, someObject)
  })

  it('refuse a value that does not fit, and keep the old one', () => {
    const object = new T.PropertiesObject({ someChar: 1 })
    assert.throws(() => (object.someChar = 128), RangeError)
    assert.throws(() => (object.someEnum = 7), RangeError)
    assert.throws(() => (object.someStrv = ['a', 1]), /someStrv\[1\] must be a string/)
    assert.throws(() => (object.someReadonly = 1), /read-only/)
    assert.deepEqual([object.someChar, object.someReadonly], [1, 42])
  })

  it('write through to a record inside a record, which keeps the outer one alive', async () => {
    let outer = new T.NestedStruct()
    outer.simpleStruct.int8 = 7
    const inner = outer.simpleStruct
    outer = undefined
    await collectGarbage()
    assert.equal(inner.int8, 7)
    assert.equal(outer, undefined)
  })
})
