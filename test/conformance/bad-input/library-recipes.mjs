// How to make those types of the other libraries that neither `new` nor a constructor can.
import { loadNamespace } from 'node-gio'

const lazy = (name) => new Proxy({}, { get: (_, key) => loadNamespace(name)[key] })
const [Gdk, GdkPixbuf, Gst, GstVideo, Gtk, Json, Pango, PangoCairo, Soup] =
  'Gdk GdkPixbuf Gst GstVideo Gtk Json Pango PangoCairo Soup'.split(' ').map(lazy)

const display = () => Gdk.Display.getDefault()
const pixbuf = () => GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, true, 8, 2, 2)
const fontMap = () => PangoCairo.FontMap.getDefault()
const context = () => fontMap().createContext()
const sans = () => Pango.FontDescription.fromString('Sans 10')
function layout() {
  const made = Pango.Layout.new(context())
  made.setText('text', 4)
  return made
}
const caps = () => Gst.Caps.fromString('video/x-raw,format=RGB,width=2,height=2')

export const LIBRARY_RECIPES = {
  'Gdk.Clipboard': () => display().getClipboard(),
  'Gdk.Device': () => display().getDefaultSeat().getPointer(),
  'Gdk.Display': display,
  'Gdk.Monitor': () => display().getMonitor?.(0) ?? display().getMonitors().getItem(0),
  'Gdk.Seat': () => display().getDefaultSeat(),
  'Gdk.Texture': () => Gdk.Texture.newForPixbuf(pixbuf()),
  'Gdk.Window': () => Gdk.getDefaultRootWindow(),
  'GdkPixbuf.Pixbuf': pixbuf,
  'GdkPixbuf.PixbufFormat': () => GdkPixbuf.Pixbuf.getFormats()[0],
  'Gst.Caps': caps,
  'Gst.Clock': () => Gst.SystemClock.obtain(),
  'Gst.Element': () => Gst.Bin.new('bin'),
  'Gst.ElementFactory': () => Gst.ElementFactory.find('bin'),
  'Gst.Iterator': () => Gst.Bin.new('bin').iterateElements(),
  'Gst.Memory': () => Gst.Allocator.find(null).alloc(8, null),
  'GstVideo.VideoFormatInfo': () => GstVideo.videoFormatGetInfo(GstVideo.VideoFormat.RGB),
  'GstVideo.VideoInfo': () => GstVideo.VideoInfo.newFromCaps(caps()),
  'Gtk.TextIter': () => new Gtk.TextBuffer().getStartIter(),
  'Gtk.TreeSelection': () => new Gtk.TreeView().getSelection(),
  'Gtk.Widget': () => new Gtk.Label(),
  'Json.Node': () => Json.fromString('{"a":[1]}'),
  'Pango.Attribute': () => Pango.attrSizeNew(1),
  'Pango.Context': context,
  'Pango.Font': () => context().loadFont(sans()),
  'Pango.FontFace': () => fontMap().listFamilies()[0].listFaces()[0],
  'Pango.FontFamily': () => fontMap().listFamilies()[0],
  'Pango.FontMap': fontMap,
  'Pango.FontMetrics': () => context().getMetrics(sans(), null),
  'Pango.Fontset': () => context().loadFontset(sans(), Pango.Language.getDefault()),
  'Pango.Layout': layout,
  'Pango.LayoutIter': () => layout().getIter(),
  'Soup.Message': () => Soup.Message.new('GET', 'http://127.0.0.1/'),
}
