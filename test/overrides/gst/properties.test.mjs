import { outputOf } from '../../support/output-of.mjs'

const run = (body) =>
  outputOf(`import assert from 'node:assert/strict'
    import { inspect } from 'node:util'
    import { GObject, loadNamespace } from 'node-gio'
    const Gst = loadNamespace('Gst', '1.0')
    const make = (name) => Gst.ElementFactory.make(name, null)
    ${body}`)

describe("the properties of GStreamer's plugins", () => {
  it('are checked, in each spelling', () =>
    run(`const source = make('fakesrc')
      assert.ok('numBuffers' in source)
      for (const key of ['numBuffers', 'num_buffers', 'sizemax'])
        assert.throws(() => (source[key] = -2), RangeError)`))

  it('give and take fractions', () =>
    run(`const parser = make('rawvideoparse')
      assert.deepEqual(parser.framerate, { numerator: 25, denominator: 1 })
      parser.framerate = { numerator: 30000, denominator: 1001 }
      assert.deepEqual(parser.getProperty('framerate'), { numerator: 30000, denominator: 1001 })
      for (const wrong of [null, 30, '30/1', { numerator: 1 }, { numerator: 1, denominator: 0 }])
        assert.throws(() => (parser.framerate = wrong), TypeError)
      assert.throws(() => (parser.framerate = { numerator: -1, denominator: 1 }), RangeError)`))

  it('give and take arrays, whose elements get the type that the property wants', () =>
    run(`const converter = make('audioconvert')
      assert.deepEqual(converter.mixMatrix, [])
      converter.mixMatrix = [[1, 0], [0.5, 0.5]]
      assert.deepEqual(converter.mix_matrix, [[1, 0], [0.5, 0.5]])
      assert.throws(() => (converter.mixMatrix = [[1, 'a']]), /mixMatrix\\[0\\]\\[1\\]/)
      assert.throws(() => (converter.mixMatrix = [1]), /an array/)`))

  // No installed plugin has such properties, so this uses a second copy of the conversions.
  it('convert ranges, lists, bitmasks and flag sets both ways', () =>
    outputOf(`import assert from 'node:assert/strict'
      import { source } from ${JSON.stringify(import.meta.resolve('../../support/sources.mjs'))}
      // Both copies must pass their calls to the addon through the same memory.
      const Original = Float64Array, exchange = new Original(3)
      globalThis.Float64Array = new Proxy(Original, {
        construct: (_, args) => (args[0] === exchange.length ? exchange : new Original(...args)),
      })
      const { GObject, loadNamespace } = await import('node-gio')
      const Gst = loadNamespace('Gst', '1.0')
      const { plainValue, valueOfTypes, loadOverridesWith } = source('runtime/index')
      const files = 'Fraction IntRange Int64Range DoubleRange FractionRange ValueList Bitmask FlagSet'
      loadOverridesWith(
        new Map(files.split(' ').map((type) => ['gst/' + type, () => source('overrides/gst/' + type)])))
      const half = { numerator: 1, denominator: 2 }, two = { numerator: 2, denominator: 1 }
      Gst.init(null)
      for (const [type, plain, text] of [
        ['IntRange', { min: 2, max: 8, step: 2 }, '[ 2, 8, 2 ]'],
        ['Int64Range', { min: 1n, max: 8n, step: 1n }, '[ 1, 8 ]'],
        ['DoubleRange', { min: 0.5, max: 2 }, '[ 0.5, 2 ]'],
        ['FractionRange', { min: half, max: two }, '[ 1/2, 2/1 ]'],
        ['ValueList', [1, 2], '{ (int)1, (int)2 }'],
        ['Bitmask', 3n, '0x0000000000000003'],
        ['FlagSet', { flags: 1, mask: 3 }, '1:3'],
      ]) {
        const value = valueOfTypes([Number(GObject.typeFromName('Gst' + type))], plain, type)
        assert.equal(Gst.valueSerialize(value), text)
        assert.deepEqual(plainValue(value, type), plain)
      }`))
})

describe("GStreamer's initialisation", () => {
  it('waits for the first call that needs it', () =>
    run(`Gst.version()
      assert.equal(Gst.isInitialized(), false)
      assert.equal(Gst.Caps.fromString('a/b').toString(), 'a/b')
      assert.equal(Gst.isInitialized(), true)`))

  it('is not hastened by loading GstVideo, which prints nothing', () =>
    run(`const GstVideo = loadNamespace('GstVideo', '1.0')
      assert.equal(GstVideo.VideoFormat.I420, 2)
      assert.deepEqual(Gst.init(['program', '--gst-debug-level=0', 'rest']), ['program', 'rest'])
      assert.ok(GObject.typeFromName('GstVideoSink'))
      assert.equal(new GstVideo.VideoTimeCode().hours, 0)`))

  it('throws if it fails', () =>
    run(`assert.throws(() => Gst.init(['program', '--gst-debug-level']), /gst-debug-level/)`))
})
