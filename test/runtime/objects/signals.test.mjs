import assert from 'node:assert/strict'
import { GLib, GObject, Gio } from 'node-gio'
import { collectGarbage, collectUntil } from '../../support/collect-garbage.mjs'
import { outputOf } from '../../support/output-of.mjs'

class Emitter extends GObject.Object {
  static signals = {
    ping: { params: ['int', 'string'], detailed: true },
    ask: { params: ['strv'], returns: 'int' },
    handle: { returns: 'boolean', accumulator: 'true-handled' },
  }
}

describe('signals', () => {
  const ordered = `const action = Gio.SimpleAction.new('a', null)
    action.on('activate', () => {
      console.log('first')
      queueMicrotask(() => console.log('microtask'))
      process.nextTick(() => {})
    })
    action.on('activate', () => console.log('second'))
    function emit() { action.activate(null); console.log('after') };`
  const places = {
    CommonJS: 'emit()',
    'a timer': 'setTimeout(emit)',
    'a GLib source': 'GLib.idleAdd(0, () => emit() ?? false)',
  }
  for (const [place, source] of Object.entries(places)) {
    it(`run their handlers back to back when emitted from ${place}`, async () => {
      const program = `const { Gio, GLib } = require('node-gio'); ${ordered} ${source}`
      const lines = await outputOf(program, { type: 'commonjs' })
      assert.deepEqual(lines, ['first', 'second', 'after', 'microtask'])
    })
  }

  it('run their handlers back to back when C emits them from the loop', async () => {
    const [calls, cancellable] = [[], new Gio.Cancellable()]
    const child = Gio.Subprocess.new(['true'], 0)
    cancellable.on('cancelled', () => queueMicrotask(() => calls.push('microtask')))
    cancellable.on('cancelled', () => calls.push('second'))
    await new Promise((resolve) => child.waitAsync(null, () => resolve(cancellable.cancel())))
    assert.deepEqual(calls, ['second', 'microtask'])
  })

  it('pass their arguments, with the emitter as this', () => {
    const [emitter, calls] = [new Emitter(), []]
    emitter.on('ping', function (...args) {
      calls.push([this === emitter, ...args])
    })
    emitter.emit('ping', 1, 'é')
    assert.deepEqual(calls, [[true, 1, 'é']])
  })

  it('honour details and "after"', () => {
    const [emitter, calls] = [new Emitter(), []]
    emitter.on('ping', () => calls.push('after'), true)
    for (const name of ['ping::a', 'ping::b', 'ping']) emitter.on(name, () => calls.push(name))
    emitter.emit('ping::a', 0, '')
    assert.deepEqual(calls, ['ping::a', 'ping', 'after'])
  })

  it('notify of one property, in any spelling', () => {
    const [client, names] = [new Gio.SocketClient(), []]
    for (const name of ['notify::enable-proxy', 'notify::enableProxy'])
      client.on(name, (spec) => names.push(spec.name))
    client.timeout = 3
    client.enableProxy = false
    assert.deepEqual(names, ['enable-proxy', 'enable-proxy'])
  })

  it('return values, take arrays and stop where an accumulator says', () => {
    const emitter = new Emitter()
    emitter.on('ask', (words) => words.length)
    assert.equal(emitter.emit('ask', ['a', 'b']), 2)
    emitter
      .on('handle', () => {})
      .on('handle', () => true)
      .on('handle', assert.fail)
    assert.equal(emitter.emit('handle'), true)
  })

  it('pass a C array without its length', () => {
    const [operation, calls] = [new Gio.MountOperation(), []]
    operation.on('ask-question', (...args) => calls.push(args))
    operation.on('show-processes', (...args) => calls.push(args))
    operation.emit('ask-question', 'Well?', ['yes', 'no'])
    operation.emit('show-processes', 'Busy', [1, 2], ['ok'])
    assert.deepEqual(calls, [
      ['Well?', ['yes', 'no']],
      ['Busy', [1, 2], ['ok']],
    ])
  })

  it('disconnect with once, off and disconnect', () => {
    const [emitter, calls] = [new Emitter(), []]
    const removed = () => calls.push('removed')
    emitter.once('ping', () => (calls.push('once'), emitter.emit('ping', 0, '')))
    emitter.on('ping', removed).off('ping', removed).once('ping', removed).off('ping', removed)
    const id = emitter.connect('ping', removed)
    emitter.disconnect(id)
    emitter.emit('ping', 0, '')
    assert.deepEqual(calls, ['once'])
    assert.throws(() => emitter.disconnect(id), TypeError)
  })

  it('disconnect with off in any spelling, but only for the same detail', () => {
    const client = new Gio.SocketClient()
    let calls = 0
    const handler = () => calls++
    client.on('notify::enableProxy', handler).on('notify::timeout', handler)
    client.off('notify::enable-proxy', handler)
    client.enableProxy = false
    client.timeout = 1
    assert.equal(calls, 1)
  })

  it('skip a handler while it is blocked', () => {
    const [emitter, calls] = [new Emitter(), []]
    const block = emitter.blockSignalHandler(
      emitter.connect('ping', (number) => calls.push(number)),
    )
    emitter.emit('ping', 1, '')
    block.close()
    block[Symbol.dispose]()
    emitter.emit('ping', 2, '')
    assert.deepEqual(calls, [2])
  })

  it('suggest the nearest name, and refuse wrong handlers and arguments', () => {
    const action = Gio.SimpleAction.new('a', null)
    assert.throws(() => action.on('activte', () => {}), /has no signal "activte".*"activate"/)
    assert.throws(() => action.on('notify::enabld', () => {}), /no property "enabld".*"enabled"/)
    assert.throws(() => action.on('activate::x', () => {}), /takes no detail/)
    assert.throws(() => action.on('activate'), /must be a function/)
    assert.throws(() => action.emit('activate', 5), /must be a GLib.Variant/)
    assert.throws(() => new Emitter().emit('ping', 2 ** 31, ''), RangeError)
  })

  it('do not leak an emitter that its handler refers to', async () => {
    const weak = new GObject.BindingGroup()
    const reference = (() => {
      const action = Gio.SimpleAction.new('a', null)
      action.on('activate', () => action.getName())
      weak.setSource(action)
      return new WeakRef(action)
    })()
    await collectUntil(() => !reference.deref())
    await collectUntil(() => weak.dupSource() === null)
  })

  it('keep their handlers while only C holds the emitter', async () => {
    const [group, calls] = [new Gio.SimpleActionGroup(), []]
    group.addAction(
      Gio.SimpleAction.new('a', GLib.VariantType.new('s')).on('activate', (value) =>
        calls.push(value.deepUnpack()),
      ),
    )
    await collectGarbage()
    group.activateAction('a', GLib.Variant.pack('s', 'alive'))
    assert.deepEqual(calls, ['alive'])
  })

  it('carry an emission from another thread to JavaScript', async () => {
    const service = Gio.ThreadedSocketService.new(1)
    const address = Gio.InetSocketAddress.newFromString('127.0.0.1', 0)
    const [, bound] = service.addAddress(
      address,
      Gio.SocketType.STREAM,
      Gio.SocketProtocol.TCP,
      null,
    )
    service.on('run', (connection) => (connection.getOutputStream().writeAll('served'), true))
    const connection = await new Gio.SocketClient().connectAsync(bound)
    assert.equal(String(await connection.getInputStream().readBytesAsync(6)), 'served')
    service.stop()
    service.close()
    connection.close()
  })
})
