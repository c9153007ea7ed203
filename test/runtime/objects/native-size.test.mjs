import assert from 'node:assert/strict'
import { join } from 'node:path'
import { outputOf } from '../../support/output-of.mjs'
import { projectRoot } from '../../support/run-program.mjs'

const START = `const assert = require('node:assert/strict')
  const { Gio, GLib, GObject, getGType, loadNamespace } = require('node-gio')
  const { weightOf } = require(${JSON.stringify(join(projectRoot, 'build/Release/node_gio.node'))})
  const MB = 1e6, data = Buffer.alloc(MB, 1);`

const run = (source) => outputOf(START + source, { type: 'commonjs' })

describe('the native size of a value', () => {
  it('is known for the large types of GLib and Gio', () =>
    run(`assert.equal(weightOf(new GLib.Bytes(data)), MB)
      assert.equal(weightOf(GLib.Variant.pack('ay', data)), MB)
      assert.equal(weightOf(GLib.Variant.pack('i', 1)), 0)
      assert.ok(weightOf(GLib.String.new('x'.repeat(MB))) >= MB)
      assert.ok(weightOf(new Gio.ZlibCompressor()) > 200_000)
      const stream = Gio.MemoryInputStream.newFromBytes(data)
      stream.addBytes(data)
      assert.equal(weightOf(stream), 2 * MB)
      const subclass = new Gio.DataInputStream({ baseStream: Gio.MemoryInputStream.new(), bufferSize: MB })
      assert.equal(weightOf(subclass), MB)`))

  it('is known for images', () =>
    run(`const Gdk = loadNamespace('Gdk', '4.0'), cairo = loadNamespace('cairo', '1.0')
      const { Pixbuf, Colorspace } = loadNamespace('GdkPixbuf', '2.0')
      assert.equal(weightOf(Pixbuf.new(Colorspace.RGB, true, 8, 500, 500)), MB)
      assert.equal(weightOf(Gdk.MemoryTexture.new(500, 500, Gdk.MemoryFormat.R8G8B8A8, data, 2000)), MB)
      const surface = new cairo.ImageSurface(cairo.Format.ARGB32, 500, 500)
      assert.equal(weightOf(surface), MB)
      assert.ok(surface instanceof cairo.ImageSurface)
      assert.equal(surface.constructor, cairo.ImageSurface)`))

  it("is known for GStreamer's data and Soup's bodies", () =>
    run(`const Gst = loadNamespace('Gst', '1.0'), Soup = loadNamespace('Soup', '3.0')
      Gst.init(null)
      const allocate = () => Gst.Buffer.newAllocate(null, MB, null)
      assert.equal(weightOf(allocate()), MB)
      assert.equal(weightOf(Gst.Allocator.find(null).alloc(MB, null)), MB)
      loadNamespace('GstApp', '1.0')
      const pipeline = Gst.parseLaunch('appsrc name=in ! appsink name=out buffer-list=true')
      const source = pipeline.getByName('in'), sink = pipeline.getByName('out')
      pipeline.setState(Gst.State.PLAYING)
      source.pushBuffer(allocate())
      assert.equal(weightOf(sink.pullSample()), MB)
      const list = Gst.BufferList.new()
      for (let count = 0; count < 2; count++) list.insert(-1, allocate())
      assert.equal(weightOf(list.copyDeep()), 2 * MB)
      source.pushBufferList(list)
      assert.equal(weightOf(sink.pullSample()), 2 * MB)
      pipeline.setState(Gst.State.NULL)
      const body = Soup.MessageBody.new()
      body.appendBytes(data)
      assert.equal(weightOf(body), MB)`))

  it('is not counted again for a part of a value, or for another wrapper', () =>
    run(`const tuple = GLib.Variant.pack('(ay)', [data])
      assert.equal(weightOf(tuple.getChildValue(0)), 0)
      const action = Gio.SimpleAction.newStateful('a', null, tuple)
      assert.equal(weightOf(action.getState()), MB)
      assert.equal(weightOf(tuple), MB)`))
})

describe('a loop that drops large values and never awaits', () => {
  /** A group holds its target weakly, and tells when that is released. */
  const releases = (make) =>
    run(`const group = GObject.SignalGroup.new(getGType(GObject.Object))
      let released = false
      group.on('unbind', () => (released = true))
      const make = ${make}
      ;(() => group.setTarget(make()))()
      for (let count = 0; count < 300 && !released; count++) make()
      assert.ok(released)`)

  it('has objects of a known size released', () =>
    releases('() => Gio.MemoryInputStream.newFromBytes(data)'))

  it('has objects of an unknown size released', function () {
    // The sanitizer has an allocator of its own.
    if (process.env.NODE_GIO_SANITIZE) this.skip()
    return releases(`() => {
      const stream = Gio.MemoryOutputStream.newResizable()
      stream.write(data, null)
      return stream
    }`)
  })

  it('has what a render node holds released', () =>
    releases(`() => {
      const Gdk = loadNamespace('Gdk', '4.0'), { Rect } = loadNamespace('Graphene', '1.0')
      const texture = Gdk.MemoryTexture.new(500, 500, Gdk.MemoryFormat.R8G8B8A8, data, 2000)
      loadNamespace('Gsk', '4.0').TextureNode.new(texture, new Rect())
      return texture
    }`))
})

describe('a program whose native memory is large and stays so', () => {
  it('is not collected over and over', async () => {
    const [collections] = await run(`const { GCProfiler } = require('node:v8')
      const kept = Array.from({ length: 100 }, () => GLib.Variant.pack('(ay)', [data]))
      const action = Gio.SimpleAction.newStateful('a', null, kept[0])
      gc()
      const profiler = new GCProfiler()
      profiler.start()
      for (let count = 0; count < 2000; count++) action.getState().getChildValue(0)
      console.log(profiler.stop().statistics.filter(({ gcType }) => gcType === 'MarkSweepCompact').length)
      assert.equal(kept.length, 100)`)
    assert.ok(Number(collections) <= 1, `${collections} full collections`)
  })
})
