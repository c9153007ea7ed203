import assert from 'node:assert/strict'
import { GLib, GObject, Gio, getGType, registerClass } from 'node-gio'
import { collectGarbage, collectUntil } from '../../support/collect-garbage.mjs'
import { outputOf } from '../../support/output-of.mjs'
import { runProgram } from '../../support/run-program.mjs'

class Track extends GObject.Object {
  static properties = {
    title: { type: 'string', default: 'Untitled' },
    playCount: { type: 'int', minimum: 0, maximum: 100 },
    size: { type: 'uint64' },
    id: { type: 'string', access: 'construct-only' },
    file: { type: Gio.File },
    kind: { type: Gio.FileType, default: Gio.FileType.REGULAR },
    tags: { type: 'strv' },
    extra: { type: 'variant' },
    label: { type: 'string' },
  }

  get label() {
    return `${this.title} (${this.playCount})`
  }
}

const declaring = (statics) => () =>
  registerClass(Object.assign(class Wrong extends GObject.Object {}, statics))

describe('a subclass', () => {
  it('has its own GType, whatever its name', () => {
    const classes = [
      class A extends GObject.Object {},
      class A extends GObject.Object {},
      class extends GObject.Object {},
      class Größe extends GObject.Object {},
    ]
    const gtypes = classes.map((klass) => getGType(new (registerClass(klass))()))
    assert.deepEqual(gtypes, classes.map(getGType))
    assert.equal(new Set(gtypes).size, 4)
    assert.equal(GObject.typeParent(gtypes[0]), getGType(GObject.Object))
  })

  it('has declared properties with defaults, set by its constructor', () => {
    const file = Gio.File.newForPath('/a')
    const { title, playCount, size, id, kind, tags, label } = new Track({ id: 'x', playCount: 2 })
    assert.deepEqual(
      [title, playCount, size, id, kind, tags, label],
      ['Untitled', 2, 0n, 'x', Gio.FileType.REGULAR, [], 'Untitled (2)'],
    )
    const track = new Track({ file, tags: ['a'], extra: GLib.Variant.pack('i', 4) })
    assert.deepEqual([track.file === file, track.tags, track.extra.deepUnpack()], [true, ['a'], 4])
    assert.equal(track.getProperty('label'), 'Untitled (0)')
  })

  it('notifies of changes only, so that C can bind its properties', () => {
    const [track, client, seen] = [new Track(), new Gio.SocketClient(), []]
    track.on('notify', (spec) => seen.push(spec.name))
    track.bindProperty('play-count', client, 'timeout', GObject.BindingFlags.BIDIRECTIONAL)
    track.playCount = 7
    track.playCount = 7
    assert.equal(client.timeout, 7)
    client.timeout = 9
    assert.equal(track.playCount, 9)
    assert.deepEqual(seen, ['play-count', 'play-count'])
  })

  it('refuses wrong values for its properties', () => {
    const track = new Track()
    assert.throws(() => (track.playCount = 101), /^RangeError: Track\.playCount/)
    assert.throws(() => (track.title = 5), /^TypeError: Track\.title/)
    assert.throws(() => (track.id = 'late'), /^TypeError: Track\.id/)
    assert.throws(() => track.setProperty('label', 'x'), /read-only/)
    assert.throws(() => new Track({ titel: '' }), /no property "titel".*"title"/)
    assert.equal(track.playCount, 0)
  })

  it('has class fields, however many instances are made', () => {
    class Row extends Track {
      cells = []
      index = count++
    }
    let count = 0
    const rows = Array.from({ length: 3000 }, () => new Row())
    assert.ok(rows.every((row, index) => row.index === index && row.cells.length === 0))
  })

  it('is told when a class field hides a property', async () => {
    const { code, stderr } = await runProgram(`import { Gio } from 'node-gio'
      class Client extends Gio.SocketClient { timeout = 5 }
      new Client()`)
    assert.equal(code, 1)
    assert.match(stderr, /TypeError: Client: the field "timeout" hides a GObject property/)
  })

  it('is told when a class field loses what a setter stored, or overrides nothing', async () => {
    const source = `import { GObject, Gio } from 'node-gio'
      process.on('uncaughtException', (error) => console.log(error.message.split(/[:;] /, 2).join(': ')))
      class Base extends GObject.Object {
        static properties = { size: { type: 'int' } }
        get size() { return this.stored ?? 1 }
        set size(size) { this.stored = size }
      }
      class Lossy extends Base { stored = 1 }
      class Private extends Base {
        #size
        set size(size) { this.#size = size }
      }
      class Arrow extends Gio.InputStream { virtual_readFn = () => 0 }
      const sound = new Base({ size: 2 })
      sound.size++
      for (const make of [() => new Lossy(), () => new Lossy({ size: 2 }), () => new Private({ size: 2 }), () => new Arrow()]) {
        make()
        await new Promise(setImmediate)
      }
      console.log(sound)`
    assert.deepEqual(await outputOf(source), [
      'Lossy: the field "stored" lost its value',
      'Private.size was set before its private field existed: setters and virtual_constructed run inside super(), before fields are defined',
      'Arrow: the field "virtual_readFn" overrides nothing',
      'Base { size: 3, stored: 3 }',
    ])
  })

  it('does not share a default array among its instances', () => {
    new Track().tags.push('changed')
    assert.deepEqual(new Track().tags, [])
  })

  it('inherits what another subclass declares', () => {
    class Song extends Track {
      static properties = { artist: { type: 'string' } }
    }
    const song = new Song({ title: 'T', artist: 'A' })
    assert.deepEqual(
      [song.title, song.getProperty('artist'), song instanceof Track],
      ['T', 'A', true],
    )
  })

  it('keeps its state while C holds it, and is collected afterwards', async () => {
    class Item extends GObject.Object {
      #secret = 'kept'
      reveal() {
        return this.#secret
      }
    }
    const store = Gio.ListStore.new(Item)
    store.append(new Item())
    await collectGarbage()
    assert.equal(store.getItem(0).reveal(), 'kept')
    const reference = new WeakRef(store.getItem(0))
    store.removeAll()
    await collectUntil(() => !reference.deref())
  })

  it('is refused with the declaration that is wrong', () => {
    assert.throws(declaring({ properties: { a: { type: 'text' } } }), /Wrong\.properties\.a\.type/)
    assert.throws(
      declaring({ properties: { a: { type: 'int', default: 5, maximum: 1 } } }),
      /a\.default/,
    )
    assert.throws(
      declaring({ properties: { '1 a': { type: 'int' } } }),
      /A name in Wrong\.properties/,
    )
    assert.throws(declaring({ signals: { a: { params: [Date] } } }), /signals\.a\.params\[0\]/)
    assert.throws(declaring({ signals: { notify: {} } }), /signals\.notify: the class inherits/)
    assert.throws(declaring({ signals: { a: { param: [] } } }), /"param".*"params"/)
    const property = (a) => declaring({ properties: { a } })
    assert.throws(property({ type: 'int', defualt: 1 }), /"defualt".*"default"/)
    assert.throws(property({ type: 'string', maximum: 1 }), /no minimum or maximum/)
    for (const type of ['strv', 'variant', 'bytes', 'gtype', Gio.File, GLib.DateTime])
      assert.throws(property({ type, default: {} }), /Wrong\.properties\.a\.default must be/)
    assert.throws(declaring({ properties: { on: { type: 'boolean' } } }), /a method of that name/)
    assert.throws(declaring({ interfaces: [Gio.Menu] }), /must be an interface/)
    assert.throws(
      declaring({ interfaces: [Gio.PollableInputStream] }),
      /must first be a Gio.InputStream/,
    )
    assert.throws(declaring({ GTypeName: 'GObject' }), /exists already/)
    assert.throws(() => registerClass(class {}), /subclass of GObject.Object/)
  })
})

describe('interfaces', () => {
  it('answer instanceof and getGType', () => {
    const file = Gio.File.newForPath('/')
    assert.equal(file instanceof Gio.File, true)
    assert.equal(new Gio.SimpleActionGroup() instanceof Gio.ActionMap, true)
    for (const other of [new Gio.Menu(), {}, null, 'text', Object.create(file)]) {
      assert.equal(other instanceof Gio.File, false)
    }
    assert.equal(GObject.typeName(getGType(Gio.File)), 'GFile')
  })
})

describe('a GClosure argument', () => {
  it('takes a function', async () => {
    const [source, target] = [new Gio.SocketClient(), new Track()]
    const transform = (_, from, to) => (to.setString(`${from.getUint()} s`), true)
    const binding = source.bindPropertyFull('timeout', target, 'title', 0, transform)
    await collectGarbage()
    source.timeout = 5
    assert.equal(target.title, '5 s')
    binding.unbind()
  })
})
