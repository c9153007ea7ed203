import { outputOf } from '../../support/output-of.mjs'

/** Freed memory is overwritten, so that a use of it shows. */
const env = { MALLOC_PERTURB_: '165', G_SLICE: 'always-malloc' }

const run = (source) =>
  outputOf(
    `import assert from 'node:assert/strict'
    import { Gio, GLib, loadNamespace } from 'node-gio'
    const dispose = (record) => record[Symbol.dispose]()
    const GONE = { name: 'TypeError', message: /that was disposed of/ }
    ${source}
    gc()
    await new Promise(setImmediate)`,
    { env },
  )

/** A pool of one buffer, which shows whether that has been freed. */
const POOL = `const Gst = loadNamespace('Gst', '1.0')
  Gst.init(null)
  const pool = Gst.BufferPool.new(), config = pool.getConfig()
  Gst.BufferPool.configSetParams(config, null, 100, 0, 1)
  pool.setConfig(config)
  pool.setActive(true)
  const params = new Gst.BufferPoolAcquireParams({ flags: Gst.BufferPoolAcquireFlags.DONTWAIT })
  const acquire = () => pool.acquireBuffer(params)[1];`

describe('disposing of a record', () => {
  it('frees it at once, and only once', () =>
    run(`${POOL}
      const first = acquire()
      assert.equal(acquire(), null)
      dispose(first)
      const second = acquire()
      dispose(first)
      assert.equal(acquire(), null)
      assert.equal(second.getSize(), 100n)`))

  it('leaves another wrapper of it working', () =>
    run(`${POOL}
      const buffer = acquire(), sample = Gst.Sample.new(buffer, null, null, null)
      const other = sample.getBuffer()
      dispose(buffer)
      dispose(sample)
      assert.equal(acquire(), null)
      assert.equal(other.getSize(), 100n)
      dispose(other)
      assert.ok(acquire())`))

  it('frees it inside a running application', () =>
    run(`${POOL}
      const buffer = acquire(), app = new Gio.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE })
      let next
      app.on('activate', () => (dispose(buffer), void (next = acquire())))
      await app.runAsync([])
      assert.ok(next)`))

  it('makes each later use a TypeError', () =>
    run(`const [bytes, variant] = [new GLib.Bytes('abc'), GLib.Variant.pack('i', 1)]
      const text = GLib.String.new('abc')
      for (const record of [bytes, variant, text]) dispose(record)
      assert.throws(() => bytes.getSize(), GONE)
      assert.throws(() => Gio.MemoryInputStream.newFromBytes(bytes), GONE)
      assert.throws(() => text.len, GONE)
      assert.throws(() => variant.deepUnpack(), GONE)
      assert.throws(() => Gio.SimpleAction.newStateful('a', null, variant), GONE)
      const { inspect } = await import('node:util')
      for (const record of [bytes, variant, text]) inspect(record)`))

  it('ends the records inside it, and one of those frees nothing', () =>
    run(`const rect = new (loadNamespace('Graphene', '1.0').Rect)().init(1, 2, 3, 4)
      dispose(rect.origin)
      const { origin } = rect
      assert.equal(origin.y, 2)
      dispose(rect)
      assert.throws(() => origin.y, TypeError)`))

  it('does not free it under a call that was given it', () =>
    run(`${POOL}
      const caps = Gst.Caps.fromString('a/b; c/d; e/f'), seen = []
      caps.foreach((features, structure) => (dispose(caps), seen.push(structure.getName()) > 0))
      assert.deepEqual(seen, ['a/b', 'c/d', 'e/f'])`))

  it('does not free it under an operation that is pending', () =>
    run(`const loop = GLib.MainLoop.new(null, false), running = loop.runAsync()
      dispose(loop)
      GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, 1, () => process.exit(0))
      await running
      assert.fail('the loop has ended')`))

  it('ends what was borrowed from it', () =>
    run(`const Json = loadNamespace('Json', '1.0')
      const object = Json.fromString('{ "a": 1 }').dupObject(), iterator = new Json.ObjectIter()
      iterator.init(object)
      dispose(object)
      assert.throws(() => iterator.next(), TypeError)`))

  it('leaves a view of its bytes valid, and a mapping to be undone', () =>
    run(`${POOL}
      const buffer = Gst.Buffer.newMemdup(Buffer.alloc(5000, 7))
      const [, info] = buffer.map(Gst.MapFlags.READ), { data } = info
      dispose(buffer)
      assert.deepEqual(data, Buffer.alloc(5000, 7))
      dispose(info)
      assert.equal(data.length, 0)`))

  it('does not free what node-gtk wrapped, which C may own', () =>
    run(`const { default: gi } = await import('node-gtk')
      const Pango = gi.require('Pango', '1.0'), PangoCairo = gi.require('PangoCairo', '1.0')
      const context = PangoCairo.FontMap.getDefault().createContext()
      const lent = context.getFontDescription(), before = lent.toString()
      loadNamespace('Pango', '1.0')
      dispose(lent)
      assert.equal(context.getFontDescription().toString(), before)`))

  it("keeps a callback's changes to the record that it was lent", () =>
    run(`const Gtk = loadNamespace('Gtk', '4.0'), buffer = new Gtk.TextBuffer({ text: 'ab' })
      buffer.on('insert-text', (place) => (place.forwardChar(), dispose(place)))
      buffer.insert(buffer.getStartIter(), '-', -1)
      assert.equal(buffer.text, 'a-b')`))
})
