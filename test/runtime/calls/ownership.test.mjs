import assert from 'node:assert/strict'
import { GLib, GObject, Gio, loadNamespace } from 'node-gio'
import { collectGarbage, collectUntil } from '../../support/collect-garbage.mjs'

/** Reuses the memory that an earlier call's strings were lent in. */
const overwrite = () => GLib.buildFilenamev(['#'.repeat(150), '#'.repeat(150)])

describe('memory that C keeps, takes or frees', () => {
  let Gdk, GdkPixbuf, Gtk, Pango, Soup
  before(() => {
    Gtk = loadNamespace('Gtk', '4.0')
    Gdk = loadNamespace('Gdk', '4.0')
    GdkPixbuf = loadNamespace('GdkPixbuf', '2.0')
    Pango = loadNamespace('Pango', '1.0')
    Soup = loadNamespace('Soup', '3.0')
  })

  it('is copied by the functions that are named static', async () => {
    const merged = new Pango.FontDescription()
    const copy = (() => {
      const font = new Pango.FontDescription()
      font.setFamilyStatic('Serif')
      font.setVariationsStatic('wght=200')
      merged.mergeStatic(font, true)
      return font.copyStatic()
    })()
    await collectGarbage()
    overwrite()
    for (const font of [copy, merged])
      assert.deepEqual([font.getFamily(), font.getVariations()], ['Serif', 'wght=200'])
  })

  it('is copied whatever the flags say', () => {
    const { READABLE, STATIC_NAME, STATIC_NICK, STATIC_BLURB } = GObject.ParamFlags
    const flags = READABLE | STATIC_NAME | STATIC_NICK | STATIC_BLURB
    const spec = GObject.paramSpecInt('rare-name', 'Nick', 'Blurb', 0, 1, 0, flags)
    overwrite()
    assert.deepEqual(
      [spec.getName(), spec.getNick(), spec.getBlurb()],
      ['rare-name', 'Nick', 'Blurb'],
    )
  })

  it('reaches an HTTP client whole, whatever the MemoryUse', async () => {
    const server = new Soup.Server()
    server.addHandler(null, (_, message, path) => {
      const body = Buffer.from(path)
      message.setStatus(200)
      message.setResponse('text/plain', Soup.MemoryUse[path.slice(1)], body)
      body.fill(0)
    })
    server.listenLocal(0, Soup.ServerListenOptions.IPV4_ONLY)
    try {
      for (const use of ['STATIC', 'TAKE', 'COPY']) {
        const message = Soup.Message.new('GET', server.getUris()[0].toString() + use)
        assert.equal(String(await new Soup.Session().sendAndReadAsync(message)), `/${use}`)
      }
    } finally {
      server.disconnect()
    }
  })

  it('is never freed by hand', () => {
    const headers = Soup.MessageHeaders.new(0)
    for (const free of [
      () => Pango.attrSizeNew(1).destroy(),
      () => new Pango.AttrList().getIterator().destroy(),
      () => headers.freeRanges(new Soup.Range()),
      () => Soup.headerFreeParamList({}),
    ])
      assert.throws(free, { name: 'TypeError', message: /managed by the garbage collector/ })
  })

  it('stays for an iterator over text', async () => {
    const iter = Pango.ScriptIter.new('abc', 3)
    await collectGarbage()
    overwrite()
    assert.equal(iter.getRange()[0], 'abc')
  })

  it('stays for a wrapper that points into it', async () => {
    const text = Pango.attrFamilyNew('Serif').asString()
    const iter = new Gtk.TextBuffer({ text: 'abc' }).getStartIter().copy()
    const [, bits] = Gtk.BitsetIter.initFirst(Gtk.Bitset.newRange(4, 2))
    await collectGarbage()
    await collectGarbage()
    assert.deepEqual([text.value, iter.getChar(), bits.next()], ['Serif', 'a', [true, 5]])
  })

  it('is copied for a wrapper where C would move it', () => {
    const list = new Gio.FileAttributeInfoList()
    list.add('z::z', Gio.FileAttributeType.BOOLEAN, 0)
    const info = list.lookup('z::z')
    for (let i = 0; i < 99; i++) list.add(`a::${i}`, Gio.FileAttributeType.STRING, 0)
    assert.deepEqual([info.name, info.type], ['z::z', Gio.FileAttributeType.BOOLEAN])
  })

  it('ends a wrapper that points into it when it is disposed of', () => {
    const attribute = Pango.attrFamilyNew('Serif')
    const text = attribute.asString()
    attribute[Symbol.dispose]()
    assert.throws(() => text.value, TypeError)
  })

  it('is released with the last wrapper that points into it', async () => {
    const buffer = (() => {
      let iter = new Gtk.TextBuffer().getStartIter()
      for (let i = 0; i < 50_000; i++) iter = iter.copy()
      return new WeakRef(iter.getBuffer())
    })()
    await collectUntil(() => !buffer.deref())
  })

  it('ends the iterators of a list that changes, and gives fonts their own strings', async () => {
    const list = new Pango.AttrList()
    list.insert(Pango.attrFamilyNew('A family with a long name'))
    const [iter, font] = [list.getIterator(), new Pango.FontDescription()]
    iter.getFont(font)
    list.filter(() => true)
    assert.throws(() => iter.next(), TypeError)
    await collectGarbage()
    assert.equal(font.getFamily(), 'A family with a long name')
    assert.equal(list.getIterator().next(), false)
  })

  it('is not reached through the iterator of a removed row', () => {
    const list = Gtk.ListStore.new([GObject.TYPE_STRING])
    const [first, second] = [list.append(), list.append()]
    const moved = first.copy()
    list.remove(moved)
    assert.throws(() => list.getValue(first, 0), /row has been removed/)
    assert.throws(() => list.remove(first), /row has been removed/)
    assert.throws(() => list.filterNew(null).convertChildIterToIter(first), /row has been removed/)
    for (const iter of [second, moved]) assert.equal(list.getStringFromIter(iter), '0')
    assert.equal(list.getStringFromIter(list.append()), '1')

    const tree = Gtk.TreeStore.new([GObject.TYPE_STRING])
    const parent = tree.append(null)
    const leaf = tree.append(tree.append(parent))
    tree.remove(parent)
    assert.throws(() => tree.setValue(leaf, 0, 'x'), /row has been removed/)
  })

  it('is changed in place where the annotation says that C takes it', () => {
    const rectangle = new Pango.Rectangle({ x: 1, width: 2, height: 2 })
    new Pango.Matrix({ xx: 2, yy: 2 }).transformPixelRectangle(rectangle)
    assert.deepEqual([rectangle.x, rectangle.width], [2, 4])
    assert.deepEqual(Pango.scanInt(' 12 px'), [true, ' px', 12])
  })

  it('includes a callback, for as long as the object that has it', async () => {
    const action = new Gio.SimpleAction({ name: 'a' })
    const groups = [GObject.SignalGroup.new(Gio.SimpleAction)]
    let calls = 0
    const handler = new WeakRef(() => void calls++)
    groups[0].connectSwapped('activate', handler.deref())
    groups[0].setTarget(action)
    for (let i = 0; i < 3; i++) {
      await collectGarbage()
      action.activate(null)
    }
    assert.equal(calls, 3)
    groups.pop()
    await collectUntil(() => !handler.deref())
  })

  describe('of an image', () => {
    const pixbufOf = (data, stride = 6) =>
      GdkPixbuf.Pixbuf.newFromData(data, 0, false, 8, 2, 2, stride)

    it('is a copy of the data, and then a view that keeps the pixbuf', async () => {
      const data = Buffer.alloc(12, 7)
      const pixels = pixbufOf(data).getPixels()
      data.fill(0)
      await collectGarbage()
      await collectGarbage()
      assert.deepEqual(pixels, Buffer.alloc(12, 7))
    })

    it('can be written, and downloaded from a texture', () => {
      const pixbuf = pixbufOf(Buffer.alloc(12))
      pixbuf.getPixels().fill(9)
      const target = Buffer.alloc(16)
      Gdk.Texture.newForPixbuf(pixbuf).download(target, 8)
      assert.deepEqual([...target.subarray(12)], [9, 9, 9, 255])
    })

    it('must be large enough', () => {
      const texture = Gdk.Texture.newForPixbuf(pixbufOf(Buffer.alloc(12)))
      assert.throws(() => pixbufOf(Buffer.alloc(12), 600), /at least 606 bytes/)
      assert.throws(() => texture.download(Buffer.alloc(15), 8), /at least 16 bytes/)
      assert.throws(() => texture.download(Buffer.alloc(16), 7), /stride must be at least 8/)
      assert.throws(() => texture.download('x'.repeat(16), 8), TypeError)
    })
  })
})
