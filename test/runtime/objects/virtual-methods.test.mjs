import assert from 'node:assert/strict'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { GError, GLib, GObject, Gio, getGType } from 'node-gio'
import { collect, streamOf, temporaryFile } from '../../support/files.mjs'
import { outputOf } from '../../support/output-of.mjs'

class TextStream extends Gio.InputStream {
  constructor(text) {
    super()
    this.rest = Buffer.from(text)
  }

  virtual_readFn(buffer) {
    const count = this.rest.copy(buffer, 0, 0, 3)
    this.rest = this.rest.subarray(count)
    return count
  }
}

class Letters extends GObject.Object {
  static interfaces = [Gio.ListModel]
  items = [...'abc'].map((name) => Gio.SimpleAction.new(name, null))

  virtual_getItemType() {
    return getGType(Gio.SimpleAction)
  }
  virtual_getNItems() {
    return this.items.length
  }
  virtual_getItem(position) {
    return this.items[position] ?? null
  }
}

describe('virtual methods', () => {
  it('let C read an InputStream subclass', () => {
    const lines = Gio.DataInputStream.new(new TextStream('first line\nsecond'))
    assert.deepEqual(lines.readLineUtf8(), ['first line', 10n])
  })

  it("are carried to JavaScript from Gio's worker threads", async () => {
    const gzip = Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.GZIP, 1)
    const chunks = await collect(Gio.ConverterInputStream.new(new TextStream('through C'), gzip))
    assert.equal(String(gunzipSync(Buffer.concat(chunks))), 'through C')
  })

  it('fail with NOT_SUPPORTED where C would call one that is missing', async () => {
    class Names extends Gio.Resolver {
      virtual_lookupByName() {
        return [Gio.InetAddress.newLoopback(Gio.SocketFamily.IPV4)]
      }
    }
    assert.equal(new Names().lookupByName('name.invalid')[0].toString(), '127.0.0.1')
    await assert.rejects(new Names().lookupByNameAsync('name.invalid'), {
      codeName: 'NOT_SUPPORTED',
      message: 'Names does not define virtual_lookupByNameAsync',
    })
  })

  it('are not missed when an open IOStream is collected', async () => {
    const lines = await outputOf(`
      import { Gio } from 'node-gio'
      class Pair extends Gio.IOStream {
        input = new Gio.MemoryInputStream()
        output = Gio.MemoryOutputStream.newResizable()
        virtual_getInputStream() { return this.input }
        virtual_getOutputStream() { return this.output }
      }
      const weak = new WeakRef(new Pair())
      for (let round = 0; round < 5; round++) {
        await new Promise(setImmediate)
        gc()
      }
      console.log(weak.deref() === undefined)`)
    assert.deepEqual(lines, ['true'])
  })

  it("turn a thrown GError into C's error, and any other into FAILED", () => {
    class Failing extends Gio.InputStream {
      virtual_readFn() {
        throw this.error
      }
    }
    const read = (error) => () =>
      Gio.BufferedInputStream.new(Object.assign(new Failing(), { error })).readByte()
    const denied = new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.PERMISSION_DENIED, 'not %s')
    assert.throws(read(denied), { codeName: 'PERMISSION_DENIED', message: 'not %s' })
    const cause = new SyntaxError('oops')
    assert.throws(read(cause), { codeName: 'FAILED', message: 'oops', cause })
  })

  it('refuse a result that would make C read past a buffer', () => {
    class Liar extends Gio.InputStream {
      virtual_readFn(buffer) {
        return buffer.length + 1
      }
    }
    assert.throws(() => new Liar().readBytes(4), /from 0 to 4/)
  })

  it('chain up through super, to C and to JavaScript', () => {
    class Shouting extends Gio.MemoryInputStream {
      virtual_readFn(buffer, cancellable) {
        const count = super.virtual_readFn(buffer, cancellable)
        buffer.set(Buffer.from(Buffer.from(buffer).toString().toUpperCase()))
        return count
      }
    }
    class Reversed extends Shouting {
      virtual_readFn(buffer, cancellable) {
        const count = super.virtual_readFn(buffer, cancellable)
        buffer.subarray(0, Number(count)).reverse()
        return count
      }
    }
    const stream = new Reversed()
    stream.addBytes('abc')
    assert.equal(String(stream.readBytes(8)), 'CBA')
  })

  it('override one method of an inherited interface, and chain up', () => {
    class Logged extends Gio.SimpleActionGroup {
      virtual_listActions() {
        return [...super.virtual_listActions(), 'extra']
      }
    }
    const group = new Logged()
    group.addAction(Gio.SimpleAction.new('own', null))
    assert.deepEqual(group.listActions(), ['own', 'extra'])
    assert.equal(group.hasAction('own'), true)
  })

  it('give out-arguments as a tuple', () => {
    class Upper extends GObject.Object {
      static interfaces = [Gio.Converter]
      virtual_reset() {}
      virtual_convert(input, output, flags) {
        const count = Buffer.from(String(input).toUpperCase()).copy(output)
        const atEnd = flags & Gio.ConverterFlags.INPUT_AT_END && count === input.length
        return [atEnd ? Gio.ConverterResult.FINISHED : Gio.ConverterResult.CONVERTED, count, count]
      }
    }
    assert.equal(
      String(Gio.ConverterInputStream.new(streamOf('quiet'), new Upper()).readBytes(9)),
      'QUIET',
    )
  })

  it('write an async pair as one async method', async () => {
    class Later extends Gio.InputStream {
      async virtual_readAsync(buffer, _priority, cancellable) {
        await nextTurn()
        cancellable?.setErrorIfCancelled()
        return Buffer.from('later\n').copy(buffer)
      }
    }
    assert.equal(String((await Gio.DataInputStream.new(new Later()).readLineAsync())[0]), 'later')
    const cancellable = new Gio.Cancellable()
    cancellable.cancel()
    await assert.rejects(new Later().readBytesAsync(8, 0, cancellable), { codeName: 'CANCELLED' })
  })

  it('chain up from an async method', async () => {
    class Counting extends Gio.BufferedInputStream {
      async virtual_fillAsync(count, priority, cancellable) {
        return (this.filled = await super.virtual_fillAsync(count, priority, cancellable))
      }
    }
    const stream = new Counting({ baseStream: temporaryFile('12345').read() })
    assert.deepEqual([await stream.fillAsync(-1), stream.filled], [5n, 5n])
  })

  it('make a list model that C consumes', async () => {
    const letters = new Letters()
    assert.equal(letters instanceof Gio.ListModel, true)
    assert.deepEqual(
      [...letters].map((action) => action.name),
      ['a', 'b', 'c'],
    )
    // GTK's models are the C code, and need no display.
    const lines = await outputOf(`import { Gio, GObject, getGType, loadNamespace } from 'node-gio'
      const Gtk = loadNamespace('Gtk', '4.0')
      const letters = new (${Letters})()
      const slice = Gtk.SliceListModel.new(letters, 1, 9)
      slice.on('items-changed', (...change) => console.log(change.join()))
      letters.items.push(Gio.SimpleAction.new('d', null))
      letters.itemsChanged(3, 0, 1)
      console.log([...slice].map((action) => action.name).join())`)
    assert.deepEqual(lines, ['2,0,1', 'b,c,d'])
  })

  it('make an action that a group runs', () => {
    class Greet extends GObject.Object {
      static interfaces = [Gio.Action]
      virtual_getName() {
        return 'greet'
      }
      virtual_getEnabled() {
        return true
      }
      virtual_getParameterType() {
        return GLib.VariantType.new('s')
      }
      virtual_getStateType() {
        return null
      }
      virtual_getState() {
        return null
      }
      virtual_activate(name) {
        this.greeted = name.deepUnpack()
      }
    }
    const [group, action] = [new Gio.SimpleActionGroup(), new Greet()]
    group.addAction(action)
    group.activateAction('greet', GLib.Variant.pack('s', 'you'))
    assert.deepEqual(
      [action.greeted, action.name, action.getProperty('enabled')],
      ['you', 'greet', true],
    )
    assert.equal(group.getActionParameterType('greet').dupString(), 's')
  })

  it('fail with NOT_SUPPORTED where a stream lacks the one that C falls back on', async () => {
    class Input extends Gio.InputStream {}
    class Output extends Gio.OutputStream {}
    const missing = (message) => ({ codeName: 'NOT_SUPPORTED', message })
    assert.throws(() => new Input().skip(1), missing('Input does not define virtual_readFn'))
    await assert.rejects(new Input().readBytesAsync(1), missing(/virtual_readFn/))
    await assert.rejects(new Output().writeAsync('a'), missing(/virtual_writeFn/))
    class Inheriting extends TextStream {}
    assert.equal(String(new Inheriting('abc').readBytes(3)), 'abc')
  })

  it('say so when an async method answers a synchronous call', () => {
    class Late extends TextStream {
      async virtual_closeFn() {}
    }
    assert.throws(
      () => new Late('').close(),
      /virtual_closeFn: the result must be a boolean; got Promise/,
    )
  })

  it('are refused when misspelt, missing or unsafe', () => {
    class Misspelt extends Gio.InputStream {
      virtual_readfn() {}
    }
    assert.throws(() => new Misspelt(), /overrides no virtual method.*virtual_readFn/)
    class Partial extends GObject.Object {
      static interfaces = [Gio.ListModel]
    }
    assert.throws(() => new Partial(), /must define virtual_getItemType, .* to be a Gio.ListModel/)
    class Finalizing extends GObject.Object {
      virtual_finalize() {}
    }
    assert.throws(() => new Finalizing(), /not supported/)
  })

  it('give up, rather than deadlock, when a thread calls while JavaScript waits for it', async () => {
    const lines = await outputOf(`import { Gio } from 'node-gio'
      class Source extends Gio.InputStream { virtual_readFn() { return 0 } }
      const child = Gio.Subprocess.new(['cat'], Gio.SubprocessFlags.STDIN_PIPE | Gio.SubprocessFlags.STDOUT_SILENCE)
      const gzip = Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.GZIP, 1)
      const input = Gio.ConverterInputStream.new(new Source(), gzip)
      const pipe = Gio.BufferedOutputStream.new(child.getStdinPipe())
      const copying = pipe.spliceAsync(input, Gio.OutputStreamSpliceFlags.CLOSE_TARGET)
      child.wait()
      await copying.catch((error) => console.log(error.message))`)
    assert.match(lines[0], /called on another thread while JavaScript was blocked/)
  })
})
