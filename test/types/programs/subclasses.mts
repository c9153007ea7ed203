import assert from 'node:assert/strict'
import { type Declared, GObject, Gio, registerClass, waitForSignal } from 'node-gio'
import { expectType } from './expect-type.mjs'

const Counter = registerClass(
  class Counter extends GObject.Object {
    static properties = {
      count: { type: 'int' },
      'last-file': { type: Gio.File },
      label: { type: 'string', access: 'construct-only' },
    } as const
    static signals = { overflowed: { params: ['int64', 'string'] } } as const
  },
)

const counter = new Counter({ count: 2, label: 'clicks' })
assert.equal(expectType<number>()(counter.count), 2)
assert.equal(expectType<string | null>()(counter.label), 'clicks')
assert.equal(expectType<Gio.File | null>()(counter.lastFile), null)

const notified = waitForSignal(counter, 'notify::count')
counter.count++
assert.equal(expectType<[GObject.ParamSpec]>()(await notified)[0].name, 'count')
const overflowed = waitForSignal(counter, 'overflowed')
counter.emit('overflowed', 3, 'up')
assert.deepEqual(expectType<[bigint, string | null]>()(await overflowed), [3n, 'up'])

// Virtual methods of an interface, and declared members inside the class
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
class Repeater extends GObject.Object {
  static interfaces = [Gio.ListModel] as const
  static properties = { times: { type: 'uint', default: 2 } } as const

  virtual_getItemType(): bigint {
    return GObject.TYPE_OBJECT
  }
  virtual_getNItems(): number {
    return this.times
  }
  virtual_getItem(position: number): GObject.Object | null {
    return position < this.times ? counter : null
  }
}
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
interface Repeater extends Declared<typeof Repeater> {}

const model: Gio.ListModel = new Repeater()
assert.deepEqual([...model], [counter, counter])

// Virtual methods of a class
class Zeros extends Gio.InputStream {
  override virtual_skip(count: bigint): number {
    return Number(count) - 1
  }
  override virtual_readFn(buffer: Buffer): number {
    return buffer.fill(0).length
  }
}
assert.equal(expectType<bigint>()(new Zeros().skip(5)), 4n)
