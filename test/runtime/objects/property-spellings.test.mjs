import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { GObject, Gio } from 'node-gio'
import { outputOf } from '../../support/output-of.mjs'

describe('a property in any spelling', () => {
  for (const key of ['close_base_stream', 'close_baseStream', 'close-base-stream']) {
    it(`is read, written and checked as ${key}`, () => {
      const stream = Gio.BufferedInputStream.new(new Gio.MemoryInputStream())
      stream[key] = false
      assert.deepEqual([stream[key], stream.closeBaseStream], [false, false])
      assert.throws(() => (stream[key] = 'yes'), TypeError)
      assert.deepEqual(Object.keys(stream), [])
    })
  }

  it("is checked in a program's own class", () => {
    class Lamp extends GObject.Object {
      static GTypeName = 'SpellingsLamp'
      static properties = { lightLevel: { type: 'uint', maximum: 9 } }
    }
    const lamp = new Lamp()
    lamp.light_level = 3
    assert.throws(() => (lamp.light_level = 10), RangeError)
    assert.equal(lamp.lightLevel, 3)
  })

  it('is refused if it is a bare pointer', () => {
    const stream = Gio.MemoryOutputStream.newResizable()
    for (const key of ['destroyFunction', 'destroy_function'])
      assert.throws(() => stream[key], /destroyFunction is not supported/)
  })

  it('is not read by a search for own properties, if node-gtk could not convert it', () => {
    const stream = Gio.MemoryOutputStream.newResizable()
    assert.equal(Object.hasOwn(stream, 'reallocFunction'), false)
    assert.equal(Object.getOwnPropertyDescriptor(stream, 'data'), undefined)
    assert.match(inspect(stream, { customInspect: false, showHidden: true }), /reallocFunction/)
    Object.defineProperty(stream, 'destroyFunction', { value: 1 })
    assert.equal(stream.destroyFunction, 1)
  })

  it('logs nothing in such a search, if it can only be written', () => {
    return outputOf(`import { Gio } from 'node-gio'
      Object.hasOwn(new Gio.Application(), 'actionGroup')`)
  })
})
