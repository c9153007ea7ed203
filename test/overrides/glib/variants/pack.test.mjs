import assert from 'node:assert/strict'
import fc from 'fast-check'
import { GLib } from 'node-gio'

const { Variant } = GLib
const integers = (bits, signed) =>
  fc.bigInt({
    min: signed ? -(2n ** (bits - 1n)) : 0n,
    max: 2n ** (signed ? bits - 1n : bits) - 1n,
  })
const escaped = (text) =>
  `'${Array.from(text, (each) => `\\U${each.codePointAt(0).toString(16).padStart(8, '0')}`).join('')}'`
const leaf = (type, values, print = String) => ({
  type,
  cases: values.map((value) => ({ value, text: print(value) })),
})
const join = (items) => items.map(({ text }) => text).join(', ')

// A kind is a type with its cases: each a plain value, and the same in GLib's text format.
const KEYS = [
  leaf('b', fc.boolean()),
  leaf('y', integers(8n).map(Number)),
  leaf('n', integers(16n, true).map(Number)),
  leaf('q', integers(16n).map(Number)),
  leaf('i', integers(32n, true).map(Number)),
  leaf('h', integers(32n, true).map(Number)),
  leaf('u', integers(32n).map(Number)),
  leaf('x', integers(64n, true)),
  leaf('t', integers(64n)),
  leaf(
    'd',
    fc.double({ min: -1e300, max: 1e300, noNaN: true }).filter((n) => Math.abs(n) > 1e-300),
    (n) => n.toExponential(),
  ),
  leaf('s', fc.oneof(fc.string({ unit: 'grapheme' }), fc.constant('__proto__')), escaped),
  leaf('o', fc.constantFrom('/', '/a', '/org/example/_1'), escaped),
  leaf('g', fc.constantFrom('', 's', 'a{sv}(ii)'), escaped),
]

const arrayOf = ({ type, cases }) => ({
  type: `a${type}`,
  cases: fc.array(cases, { maxLength: 3 }).map((items) => {
    const values = items.map(({ value }) => value)
    return { value: type === 'y' ? Buffer.from(values) : values, text: `[${join(items)}]` }
  }),
})
const tupleOf = (kinds) => ({
  type: `(${kinds.map(({ type }) => type).join('')})`,
  cases: fc.tuple(...kinds.map(({ cases }) => cases)).map((items) => ({
    value: items.map(({ value }) => value),
    text: `(${join(items)}${items.length === 1 ? ',' : ''})`,
  })),
})
const dictionaryOf = ([key, { type, cases }]) => ({
  type: `a{${key.type}${type}}`,
  cases: fc
    .uniqueArray(fc.tuple(key.cases, cases), { maxLength: 3, selector: ([{ value }]) => value })
    // An object lists keys that look like indexes first.
    .filter((entries) => key.type !== 's' || entries.every(([{ value }]) => !/^\d+$/.test(value)))
    .map((entries) => {
      const pairs = entries.map((entry) => entry.map(({ value }) => value))
      return {
        value: 'sog'.includes(key.type) ? Object.fromEntries(pairs) : new Map(pairs),
        text: `[${entries.map((entry) => `{${join(entry)}}`).join(', ')}]`,
      }
    }),
})
const maybeOf = ({ type, cases }) => ({
  type: `m${type}`,
  cases: fc.oneof(
    fc.constant({ value: null, text: 'nothing' }),
    // "just nothing" has no plain value of its own.
    cases
      .filter(({ value }) => value !== null)
      .map(({ value, text }) => ({ value, text: `just ${text}` })),
  ),
})

const { kind } = fc.letrec((tie) => ({
  kind: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...KEYS),
    tie('kind').map(arrayOf),
    tie('kind').map(maybeOf),
    fc.array(tie('kind'), { maxLength: 3 }).map(tupleOf),
    fc.tuple(fc.constantFrom(...KEYS), tie('kind')).map(dictionaryOf),
  ),
}))
const samples = kind.chain(({ type, cases }) => cases.map((each) => ({ type, ...each })))
const parse = (type, text) => Variant.parse(GLib.VariantType.new(type), text)
const holds = (check) => fc.assert(fc.property(samples, check), { seed: 20, numRuns: 400 })

describe('GLib.Variant.pack and the unpackers', () => {
  it("pack what GLib's parser makes of the same value", () => {
    holds(({ type, value, text }) => {
      assert.equal(Variant.pack(type, value).print(true), parse(type, text).print(true))
    })
  })

  it("unpack what GLib's parser, printer and serializer give", () => {
    holds(({ type, value, text }) => {
      const packed = Variant.pack(type, value)
      const serialized = Variant.newFromBytes(packed.getType(), packed.getDataAsBytes(), false)
      for (const variant of [parse(type, text), parse(type, packed.print(true)), serialized]) {
        assert.deepEqual(variant.deepUnpack(), value)
      }
    })
  })

  it('lay out an a{sv} byte for byte as GLib does, at every width of its offsets', () => {
    const agrees = (entries) => {
      const children = [...entries].map(([key, value]) =>
        Variant.newDictEntry(Variant.newString(key), Variant.newVariant(value)),
      )
      const expected = Variant.newArray(GLib.VariantType.new('{sv}'), children)
      assert.ok(Variant.pack('a{sv}', entries).getDataAsBytes().equals(expected.getDataAsBytes()))
    }
    const boxed = samples.map(({ type, value }) => Variant.pack(type, value))
    const entries = fc.array(fc.tuple(fc.string({ unit: 'grapheme' }), boxed))
    fc.assert(
      fc.property(entries, (pairs) => agrees(new Map(pairs))),
      { seed: 20, numRuns: 200 },
    )
    for (const limit of [2 ** 8, 2 ** 16]) {
      for (let size = limit - 48; size <= limit; size++) {
        const bytes = ['bytes', Variant.pack('ay', Buffer.alloc(size, 1))]
        agrees(new Map([bytes]))
        agrees(new Map([['a', Variant.pack('b', true)], bytes]))
      }
    }
  })

  it('keep a variant inside a variant, unless the unpacking is recursive', () => {
    holds(({ type, value, text }) => {
      const outer = Variant.pack('a{sv}', { inner: Variant.pack(type, value) })
      assert.ok(outer.equal(parse('a{sv}', `{'inner': <@${type} ${text}>}`)))
      assert.equal(outer.deepUnpack().inner.getTypeString(), type)
      assert.deepEqual(outer.recursiveUnpack(), { inner: value })
    })
  })

  it('take a lone dictionary entry as a pair, numbers for 64 bits, and a Map for string keys', () => {
    assert.deepEqual(Variant.pack('{si}', ['a', 1]).deepUnpack(), ['a', 1])
    assert.deepEqual(Variant.pack('(xt)', [-1, 2]).deepUnpack(), [-1n, 2n])
    assert.deepEqual(Variant.pack('a{sb}', new Map([['a', true]])).deepUnpack(), { a: true })
  })

  it('take the entries that a subclass of Map yields, whatever its size', () => {
    class FirstOnly extends Map {
      *[Symbol.iterator]() {
        yield this.entries().next().value
      }
    }
    const map = new FirstOnly(Object.entries({ a: 1, b: 2 }))
    assert.deepEqual(Variant.pack('a{si}', map).deepUnpack(), { a: 1 })
  })

  it('keep "__proto__" as data', () => {
    const unpacked = parse('a{sa{sb}}', "{'__proto__': {'polluted': true}}").deepUnpack()
    assert.deepEqual(Object.keys(unpacked), ['__proto__'])
    assert.equal(unpacked.polluted, undefined)
    assert.equal(
      Variant.pack('a{sa{sb}}', unpacked).print(false),
      "{'__proto__': {'polluted': true}}",
    )
  })

  it('name the path of a wrong value', () => {
    const wrong = [
      [
        'aa{sd}',
        [{}, { volume: 'loud' }],
        /^TypeError: .*value\[1\]\.volume must be a number; got 'loud'/,
      ],
      ['(say)', ['', [1, 256]], /^RangeError: .*value\[1\]\[1\] must be/],
      ['a{ui}', new Map([[7, 1.5]]), /Error: .*value\[7\] must be/],
      ['a{sv}', { 'a:b': 1 }, /^TypeError: .*value\['a:b'\] must be a GLib.Variant/],
      ['(ii)', [1], /^TypeError: .*an array of 2 items/],
      ['t', -1n, /^RangeError/],
      ['x', 2 ** 60, /^RangeError/],
      ['s', 'a\0b', /^TypeError: .*NUL/],
      ['o', 'no/path', /^TypeError: .*an object path/],
      ['b', 1, /^TypeError: .*a boolean/],
    ]
    for (const [type, value, error] of wrong) assert.throws(() => Variant.pack(type, value), error)
  })

  it('refuse wrong and indefinite types', () => {
    for (const type of ['a{', 'ii', '', '{vs}', 'i\0', 5]) {
      assert.throws(() => Variant.pack(type, 1), /must be a variant type string/)
    }
    assert.throws(() => Variant.pack('a*', []), /a definite type/)
  })

  it("refuse cyclic input, and nesting past GLib's limit", () => {
    const cycle = []
    cycle.push(cycle)
    assert.throws(() => Variant.pack(`${'a'.repeat(127)}i`, cycle), TypeError)
    assert.throws(() => Variant.pack(`${'a'.repeat(200)}i`, cycle), /nested at most 128 deep/)
    let nested = Variant.pack('i', 1)
    assert.throws(() => {
      for (;;) nested = Variant.pack('v', nested)
    }, /^RangeError: .*128 levels/)
    assert.equal(nested.getNormalForm().recursiveUnpack(), 1)
  })
})
