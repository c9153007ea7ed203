import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { outputOf } from '../../../support/output-of.mjs'

const { Variant, VariantType } = GLib

describe("GLib's own variant functions", () => {
  it('name the rule that a type string breaks', () => {
    assert.throws(() => VariantType.new('a{'), /^TypeError: .*must be a variant type string.*'a\{'/)
    assert.throws(() => new VariantType('a{'), /must be a variant type string/)
    assert.throws(() => Variant.newArray(VariantType.new('*'), []), /a definite type/)
    assert.throws(() => Variant.newObjectPath('a b'), /an object path/)
    const builder = GLib.VariantBuilder.new(VariantType.new('a*'))
    assert.throws(() => builder.open(VariantType.new('i')), /must be a container type; got 'i'/)
  })

  it('let a builder go on after it refused to close an unfinished container', () => {
    const builder = GLib.VariantBuilder.new(VariantType.new('a(is)'))
    builder.open(VariantType.new('(is)'))
    builder.addValue(Variant.newInt32(1))
    assert.throws(() => builder.close(), /the open "\(is\)" has 1 of the 2 items/)
    builder.addValue(Variant.newString('a'))
    builder.close()
    assert.deepEqual(builder.end().deepUnpack(), [[1, 'a']])
  })

  it('point from new to pack', () => {
    assert.throws(() => new GLib.Variant('s', 'a'), /use GLib\.Variant\.pack/)
  })

  it('name both types when a getter does not fit', () => {
    const number = Variant.pack('i', 1)
    assert.equal(number.getInt32(), 1)
    assert.throws(
      () => number.getUint32(),
      /getUint32 needs the type "u"; this one has the type "i"/,
    )
    assert.throws(() => number.nChildren(), /needs a container/)
    assert.throws(() => Variant.pack('ai', [1]).getChildValue(1), /^RangeError: .*less than 1/)
  })

  it("stop at GLib's limit of nesting", () => {
    const wrappers = [
      (inner) => Variant.newVariant(inner),
      (inner) => Variant.newMaybe(null, inner),
      (inner) => Variant.newTuple([inner]),
    ]
    for (const wrap of wrappers) {
      assert.throws(() => {
        for (let variant = Variant.pack('b', true); ;) variant = wrap(variant)
      }, /^RangeError: .*128 levels/)
    }
  })

  it('never end the process, in any seeded sequence of well-typed calls', async () => {
    const [calls] = await outputOf(`
      import { GLib } from 'node-gio'
      const { Variant, VariantType, VariantBuilder, VariantDict } = GLib
      let state = 1
      const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length]
      const types = ['*', '?', 'r', 'a*', 'm*', 'i', 's', 'v', 'as', 'a{sv}', '{sv}', '()', '(i*)', 'mi']
      const pools = new Map([
        [VariantType, types.map(VariantType.new)],
        [Variant, ['1', "'a'", '[1]', '(1, <2>)', "{'a': <1>}", '@mi nothing', '()', '{1, 2}', "b'x'", '<1>']
          .map((text) => Variant.parse(null, text))],
        [VariantBuilder, [VariantBuilder.new(VariantType.new('a*'))]],
        [VariantDict, [VariantDict.new()]],
      ])
      const argument = () => pick([
        () => pick(pools.get(Variant)), () => pick(pools.get(VariantType)), () => pick(types),
        () => pick([null, true, 0, 3, [], 'a{', Buffer.from([255, 1, 9])]),
        () => [pick(pools.get(Variant))], () => [pick(pools.get(VariantType))],
      ])()
      const functions = [...pools.keys()].flatMap((klass) => [klass, klass.prototype].flatMap((holder) =>
        Object.getOwnPropertyNames(holder)
          .filter((name) => /^(?!constructor|caller|arguments|_)/.test(name) && typeof holder[name] === 'function')
          .map((name) => [klass, holder[name], name])))
      let succeeded = 0
      for (let round = 0; round < 40000; round++) {
        const [klass, call, name] = pick(functions)
        const args = Array.from({ length: pick([1, 2, 2, 3]) }, argument)
        const self = pick(pools.get(klass))
        try {
          const result = call.apply(self, args)
          pools.get(result?.constructor)?.push(result)
          succeeded++
        } catch (error) {
          if (!(error instanceof Error)) throw error
        }
      }
      console.log(succeeded)`)
    assert.ok(Number(calls) > 5000, `only ${calls} calls reached GLib`)
  })
})
