import assert from 'node:assert/strict'
import { GObject, Gio } from 'node-gio'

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
})
