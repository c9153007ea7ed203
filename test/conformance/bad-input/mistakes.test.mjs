import assert from 'node:assert/strict'
import { GLib, GObject, Gio, getGType } from 'node-gio'
import { collectGarbage } from '../../support/collect-garbage.mjs'
import { runProgram } from '../../support/run-program.mjs'

function throws(action, name, message) {
  assert.throws(action, { name, message })
}

describe('a wrong receiver or argument', () => {
  it('is a TypeError that says what was expected', () => {
    throws(
      () => Gio.File.prototype.getPath.call({}),
      'TypeError',
      /this must be a Gio.File; got {}/,
    )
    const { getName } = new Gio.FileInfo()
    throws(() => getName(), 'TypeError', /this must be a Gio.FileInfo; got undefined/)
    throws(() => new Gio.Menu().toString.call({}), 'TypeError', /./)
  })

  it('is refused for properties, fields and signals too', () => {
    const action = Gio.SimpleAction.new('a', null)
    throws(() => Object.create(action).enabled, 'TypeError', /must be a GObject.Object/)
    throws(() => Gio.SimpleAction.prototype.enabled, 'TypeError', /must be a GObject.Object/)
    throws(() => GLib.PollFD.prototype.fd, 'TypeError', /this must be a GLib.PollFD/)
    throws(() => action.on.call({}, 'activate', () => {}), 'TypeError', /GObject.Object/)
  })

  it('may be a NUL in a string, wherever the string goes', () => {
    throws(() => Gio.File.newForPath('a\0b'), 'TypeError', /without NUL/)
    throws(() => Gio.ThemedIcon.newFromNames(['a', 'b\0']), 'TypeError', /\[1\] must be .* NUL/)
    throws(() => new Gio.MountOperation({ username: 'a\0' }), 'TypeError', /without NUL/)
    throws(() => new GLib.OptionEntry({ longName: 'a\0' }), 'TypeError', /without NUL/)
  })

  it('may be a number out of range, which changes nothing', () => {
    const info = new Gio.FileInfo()
    info.setAttributeUint32('a::b', 7)
    for (const wrong of [-1, 2 ** 32, 0.5, NaN])
      throws(() => info.setAttributeUint32('a::b', wrong), 'RangeError', /from 0 to 4294967295/)
    throws(() => info.setSize(2 ** 53), 'RangeError', /beyond 2\^53, a bigint/)
    throws(() => info.setFileType(99), 'RangeError', /a member of Gio.FileType/)
    assert.equal(info.getAttributeUint32('a::b'), 7)
  })

  it('may be a length or a position past the end of its string', () => {
    assert.equal(GLib.markupEscapeText('<é', 3), '&lt;é')
    throws(() => GLib.markupEscapeText('<é', 4), 'RangeError', /at most 3/)
    throws(() => GLib.markupEscapeText('<é', 2), 'RangeError', /between characters/)
    assert.equal(GLib.utf8Substring('a😀b', 1, 3), '😀b')
    throws(() => GLib.utf8Substring('a😀b', 1, 4), 'RangeError', /to 3/)
    const regex = GLib.Regex.new(',', 0, 0)
    assert.deepEqual(regex.splitFull('a,b,c', -1, 2, 0, 0), ['b', 'c'])
    throws(() => regex.splitFull('a,b', 0, 1, 0, 0), 'RangeError', /at most 0/)
  })

  it('may be a size that GLib could not allocate', async () => {
    const stream = () => Gio.MemoryInputStream.newFromBytes('all')
    assert.equal(String(stream().readBytes(Number.MAX_SAFE_INTEGER)), 'all')
    assert.equal(String(await stream().readBytesAsync(2n ** 60n)), 'all')
    throws(() => GLib.strnfill(2 ** 50, 32), 'RangeError', /GLib.strnfill: the size/)
    throws(() => GLib.String.new('').setSize(2 ** 50), 'RangeError', /GLib.String.setSize/)
    assert.ok(GObject.ValueArray.new(2 ** 32 - 1) instanceof GObject.ValueArray)
  })

  it('may break a rule that GLib takes for granted', () => {
    const cancellable = new Gio.Cancellable()
    assert.ok(cancellable.getFd() >= 0)
    cancellable.releaseFd()
    throws(() => cancellable.releaseFd(), 'TypeError', /getFd\(\) has not been called/)
    throws(() => GObject.paramSpecInt('1st', 'a', 'b', 0, 1, 0, 3), 'TypeError', /a letter, then/)
    throws(() => GObject.signalHasHandlerPending(cancellable, 1e6, 0, true), 'RangeError', /id/)
    throws(() => GLib.formatSizeFull(1, 24), 'RangeError', /combination/)
  })

  it('is an exception with a code if GLib finds it', () => {
    assert.throws(() => new GObject.Value().getInt(), {
      name: 'TypeError',
      code: 'ERR_GLIB_PRECONDITION',
      message: /G_VALUE_HOLDS_INT/,
    })
  })
})

describe('new', () => {
  it('refuses abstract classes, interfaces and private classes', () => {
    throws(() => new Gio.InputStream(), 'TypeError', /abstract/)
    assert.throws(() => new Gio.File(), /abstract/)
    const file = Gio.File.newForPath('a')
    throws(() => new file.constructor(), 'TypeError', /GLocalFile cannot be made with new/)
    assert.ok(file instanceof file.constructor)
  })

  it('says what makes a type that it cannot', () => {
    throws(() => new Gio.InetAddress(), 'TypeError', /newFromString/)
    throws(() => new GObject.Binding(), 'TypeError', /bindProperty/)
    throws(() => new Gio.FileEnumerator(), 'TypeError', /a Gio.File opens one/)
  })

  it('names a property that the type needs, also for a subclass', () => {
    class Reader extends Gio.DataInputStream {}
    for (const make of [() => new Reader(), () => new Gio.DataInputStream({ baseStream: null })])
      throws(make, 'TypeError', /needs the property "baseStream"/)
    throws(() => new Gio.ThemedIcon(), 'TypeError', /"name" or "names"/)
    const baseStream = Gio.MemoryInputStream.newFromBytes('a')
    assert.equal(new Reader({ base_stream: baseStream }).readByte(), 97)
  })

  it('names the virtual methods that C would call without looking', () => {
    class Half extends GObject.Object {
      static interfaces = [Gio.Icon]
      virtual_hash() {
        return 1
      }
    }
    throws(() => new Half(), 'TypeError', /Half must define virtual_equal to be a Gio.Icon/)
  })

  it('refuses unknown and read-only properties', () => {
    throws(() => new Gio.SimpleAction({ nmae: 'a' }), 'TypeError', /no property "nmae".*name/)
    throws(() => new Gio.ListStore({ nItems: 1 }), 'TypeError', /read-only/)
    throws(() => (Gio.SimpleAction.new('a', null).name = 'b'), 'TypeError', /only in the constr/)
  })

  it('makes records that survive garbage collection, again and again', async () => {
    const { code, stdout, stderr } = await runProgram(`
      import { GLib, GObject } from 'node-gio'
      for (let round = 0; round < 3; round++) {
        for (let count = 0; count < 50; count++) {
          new GObject.Value().init(GObject.TYPE_STRING)
          new GLib.PollFD({ fd: count })
        }
        console.log(new GLib.OptionEntry({ longName: 'name' }).longName)
        await new Promise(setImmediate)
        gc()
      }`)
    assert.deepEqual([code, stdout], [0, 'name\n'.repeat(3)], stderr)
  })
})

describe('what cannot be made safe', () => {
  it('includes managing memory by hand', () => {
    const store = Gio.ListStore.new(GObject.Object)
    const calls = [
      ...['ref', 'unref', 'refSink', 'forceFloating'].map((name) => () => store[name]()),
      () => GLib.Variant.newInt32(1).unref(),
      () => GLib.DateTime.newNowUtc().unref(),
      () => GLib.Date.new().free(),
      () => GLib.strfreev(['a']),
    ]
    for (const call of calls) throws(call, 'TypeError', /managed by the garbage collector/)
    throws(() => store.runDispose(), 'TypeError', /not supported: a disposed object/)
    assert.equal(store.getNItems(), 0)
  })

  it('includes threads, locks and driving the main context', () => {
    const task = Gio.Task.new(null, null, null)
    throws(() => task.runInThread(() => {}), 'TypeError', /one thread/)
    throws(() => GLib.Thread.new('a', () => {}), 'TypeError', /one thread/)
    throws(() => new GLib.Mutex(), 'TypeError', /cannot be made with new/)
    throws(() => GLib.MainContext.default().release(), 'TypeError', /Node's loop drives/)
  })

  it("includes node-gtk's unchecked originals, which are gone", () => {
    const types = [GObject.Object, Gio.Application, GLib.MainLoop]
    const keys = types.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    assert.deepEqual(
      keys.filter((key) => /^_[a-z]/.test(key)),
      [],
    )
  })
})

describe('GObject.Value', () => {
  function valueOf(type) {
    const value = new GObject.Value()
    value.init(type)
    return value
  }

  it('holds a copy of a record, bytes or strings', async () => {
    const date = valueOf(GLib.DateTime)
    assert.equal(date.getBoxed(), null)
    date.setBoxed(GLib.DateTime.newFromUnixUtc(0))
    const [bytes, strings] = [GLib.Bytes, GLib.strvGetType()].map(valueOf)
    bytes.setBoxed('é')
    strings.setBoxed(['a', 'b'])
    await collectGarbage()
    assert.equal(date.getBoxed().getYear(), 1970)
    assert.deepEqual([bytes.getBoxed(), strings.getBoxed()], [Buffer.from('é'), ['a', 'b']])
  })

  it('refuses getBoxed and setBoxed for anything else', () => {
    throws(() => new GObject.Value().getBoxed(), 'TypeError', /holds nothing/)
    throws(() => valueOf(GObject.TYPE_INT).getBoxed(), 'TypeError', /holds gint/)
    throws(() => GObject.Value.prototype.getBoxed.call({}), 'TypeError', /this must be/)
    throws(() => valueOf(GLib.DateTime).setBoxed(GLib.Date.new()), 'TypeError', /GLib.DateTime/)
  })

  it('throws from each getter of another type', () => {
    const value = valueOf(getGType(Gio.FileType))
    for (const getter of ['getInt', 'getString', 'getObject', 'getVariant', 'dupString'])
      assert.throws(() => value[getter](), { code: 'ERR_GLIB_PRECONDITION' })
  })

  it('stays usable after reset and takeString', async () => {
    const value = valueOf(GObject.TYPE_STRING)
    value.takeString('taken')
    value.reset()
    await collectGarbage()
    value.setString('again')
    assert.equal(value.getString(), 'again')
  })
})

describe('memory that C goes on using', () => {
  it('is a copy, for the data of a memory stream', async () => {
    const bytes = Buffer.from('one ')
    const stream = Gio.MemoryInputStream.newFromData(bytes)
    stream.addData('two')
    bytes.fill(0)
    await collectGarbage()
    assert.equal(String(stream.readBytes(100)), 'one two')
  })

  it('stays for a record that points into a list', async () => {
    function lookUp() {
      const list = new Gio.FileAttributeInfoList()
      list.add('a::b', Gio.FileAttributeType.STRING, 0)
      return list.lookup('a::b')
    }
    const info = lookUp()
    await collectGarbage()
    assert.equal(info.name, 'a::b')
  })
})
