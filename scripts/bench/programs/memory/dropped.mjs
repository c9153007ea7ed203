// Makes and drops values that hold native memory. Every page is written, so that RSS shows it.
// Plain JavaScript, since the checkout has no declarations for most of these libraries.
import { setImmediate } from 'node:timers/promises'
import { Gio, GLib, loadNamespace } from 'node-gio'
import { watchUsage } from '../measure/watch-usage.mjs'

const SIDE = 1000
const pixels = Buffer.alloc(4 * SIDE * SIDE, 1)
const data = pixels.subarray(0, 2_000_000)

function dropping(prepare) {
  return (pace) => {
    const make = prepare()
    return async (count) => {
      let made = 0
      for (let index = 0; index < count; index++) {
        if (make()) made++
        if (pace === 'a turn each') await setImmediate()
      }
      return made
    }
  }
}

function gstreamer() {
  const Gst = loadNamespace('Gst', '1.0')
  Gst.init(null)
  return Gst
}

function textures() {
  const { MemoryTexture, MemoryFormat } = loadNamespace('Gdk', '4.0')
  return () => MemoryTexture.new(SIDE, SIDE, MemoryFormat.R8G8B8A8, pixels, 4 * SIDE)
}

await watchUsage({
  bytes: dropping(() => () => new GLib.Bytes(data)),
  variants: dropping(() => () => GLib.Variant.pack('ay', data)),
  'input-streams': dropping(() => () => Gio.MemoryInputStream.newFromBytes(data)),
  'output-streams': dropping(() => () => Gio.MemoryOutputStream.newResizable().write(data, null)),

  converters: dropping(() => () => {
    const compressor = Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.GZIP, 1)
    const source = Gio.MemoryInputStream.newFromBytes(data.subarray(0, 1_000_000))
    return Gio.ConverterInputStream.new(source, compressor).readBytes(64, null)
  }),

  pixbufs: dropping(() => {
    const { Pixbuf, Colorspace } = loadNamespace('GdkPixbuf', '2.0')
    return () => {
      const pixbuf = Pixbuf.new(Colorspace.RGB, true, 8, SIDE, SIDE)
      pixbuf.fill(0)
      return pixbuf
    }
  }),

  textures: dropping(textures),

  nodes: dropping(() => {
    const { TextureNode } = loadNamespace('Gsk', '4.0')
    const bounds = new (loadNamespace('Graphene', '1.0').Rect)().init(0, 0, SIDE, SIDE)
    const texture = textures()
    return () => TextureNode.new(texture(), bounds)
  }),

  surfaces: dropping(() => {
    const cairo = loadNamespace('cairo', '1.0')
    return () => {
      const context = new cairo.Context(new cairo.ImageSurface(cairo.Format.ARGB32, SIDE, SIDE))
      context.paint()
      return context
    }
  }),

  buffers: dropping(() => {
    const Gst = gstreamer()
    return () => Gst.Buffer.newMemdup(pixels)
  }),

  memories: dropping(() => {
    const Gst = gstreamer()
    return () => Gst.Buffer.newMemdup(pixels).getMemory(0)
  }),

  lists: dropping(() => {
    const Gst = gstreamer()
    return () => {
      const list = Gst.BufferList.new()
      for (let index = 0; index < 2; index++) list.insert(-1, Gst.Buffer.newMemdup(data))
      return list
    }
  }),

  samples: dropping(() => {
    const Gst = gstreamer()
    loadNamespace('GstApp', '1.0')
    const pipeline = Gst.parseLaunch(`videotestsrc pattern=black
      ! video/x-raw,width=1280,height=720,format=RGBA ! appsink name=sink sync=false max-buffers=1`)
    pipeline.setState(Gst.State.PLAYING)
    return () => pipeline.getByName('sink').pullSample()
  }),

  bodies: dropping(() => {
    const { MessageBody } = loadNamespace('Soup', '3.0')
    return () => {
      const body = MessageBody.new()
      body.appendBytes(data)
      return body
    }
  }),

  unknown: dropping(() => {
    const text = 'x'.repeat(data.length)
    return () => {
      const info = Gio.FileInfo.new()
      info.setAttributeString('xattr::text', text)
      return info
    }
  }),
})
