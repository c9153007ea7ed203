import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { GLib, GObject, Gio, registerClass } from 'node-gio'
import { runProgram } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { cleanUp, later } from '../../../api/tls/servers.mjs'
import { dispatched, tcpPair, udp, udpPair } from './loopback.mjs'

const buffers = (count, size = 64) => Array.from({ length: count }, () => new Uint8Array(size))
const texts = (messages) => messages.map(({ data }) => String(data))
const MSG_TRUNC = 0x20

describe('batches of datagrams', () => {
  afterEach(cleanUp)

  it('go as bytes, text or parts, and come with their sender', () => {
    const [from, to] = udpPair()
    const batch = [Buffer.from('-one').subarray(1), 'twö', { data: ['th', Buffer.from('ree')] }, '']
    assert.equal(from.sendMessages(batch), 4)
    const room = buffers(4)
    const received = to.receiveMessages(room)
    assert.deepEqual(texts(received), ['one', 'twö', 'three', ''])
    assert.equal(received[0].data.buffer, room[0].buffer)
    assert.equal(received[2].address.getPort(), from.getLocalAddress().getPort())
  })

  it('go each to its own address', () => {
    const [from, ...to] = [udp(), udp(), udp()]
    from.sendMessages(
      to.map((each, index) => ({ data: `${index}`, address: each.getLocalAddress() })),
    )
    assert.deepEqual(
      to.flatMap((each) => texts(each.receiveMessages(buffers(1)))),
      ['0', '1'],
    )
  })

  it('tell when a buffer was too short', () => {
    const [from, to] = udpPair()
    from.sendMessages(['too long', 'too long'])
    for (const flags of [0, MSG_TRUNC]) {
      const [message] = to.receiveMessages(buffers(1, 3), flags)
      assert.deepEqual([String(message.data), message.flags & MSG_TRUNC], ['too', MSG_TRUNC])
    }
  })

  it("obey a socket's blocking mode, a timeout, and cancellation", () => {
    const [, to] = udpPair()
    const receive =
      (...args) =>
      () =>
        to.receiveMessages(buffers(1), 0, ...args)
    assert.throws(receive(0), { codeName: 'WOULD_BLOCK' })
    assert.throws(receive(1000n), { codeName: 'TIMED_OUT' })
    assert.throws(receive(AbortSignal.abort()), { name: 'AbortError' })
    const cancellable = new Gio.Cancellable()
    cancellable.cancel()
    assert.throws(receive(-1, cancellable), { codeName: 'CANCELLED' })
    to.setBlocking(false)
    assert.throws(receive(), { codeName: 'WOULD_BLOCK' })
  })

  it('carry control messages', () => {
    const address = Gio.UnixSocketAddress.new(join(temporaryFolder(), 'socket'))
    const [from, to] = [0, 1].map(() =>
      Gio.Socket.new(Gio.SocketFamily.UNIX, Gio.SocketType.DATAGRAM, 0),
    )
    later(() => [from.close(), to.close()])
    to.bind(address, false)
    const control = new Gio.UnixFDMessage()
    control.appendFd(from.getFd())
    from.sendMessages([{ data: 'fd', address, controlMessages: [control] }])
    const [{ controlMessages }] = to.receiveMessages(buffers(1))
    assert.equal(controlMessages[0].getFdList().getLength(), 1)
  })

  it('name the argument that is wrong', () => {
    const socket = udp()
    assert.throws(() => socket.sendMessages('a'), /"messages" must be an array/)
    assert.throws(() => socket.sendMessages(['a', 7]), /"messages"\[1\] must be a Uint8Array/)
    assert.throws(() => socket.sendMessages([{ data: [null] }]), /\[0\].data\[0\] must be/)
    assert.throws(() => socket.sendMessages([{ data: 'a', address: {} }]), /address must be/)
    assert.throws(() => socket.receiveMessages(['a']), /\[0\] must be a Uint8Array to fill/)
    assert.throws(() => socket.receiveMessages([], -1), /RangeError: .*"flags"/)
    assert.throws(() => socket.receiveMessages([], 0, {}), /"cancellable" must be/)
    assert.throws(() => socket.sendMessages.call({}, []), /this must be a Gio.DatagramBased/)
    assert.throws(() => new Gio.OutputVector(), /cannot be made with new/)
  })

  it('can be waited for with a source', async () => {
    const [from, to] = udpPair()
    const ready = dispatched(to.createSource(GLib.IOCondition.IN))
    assert.equal(to.conditionCheck(GLib.IOCondition.IN), 0)
    setImmediate(() => from.sendMessages(['now']))
    await ready
    assert.deepEqual(texts(to.receiveMessages(buffers(2), 0, 0)), ['now'])
  })

  it('do no harm with a source that has no callback', async () => {
    const { code } = await runProgram(`
      import { GLib, Gio } from 'node-gio'
      const socket = Gio.Socket.new(Gio.SocketFamily.IPV4, Gio.SocketType.DATAGRAM, 0)
      socket.createSource(GLib.IOCondition.OUT).attach(null)`)
    assert.equal(code, 0)
  })
})

describe('vectors', () => {
  afterEach(cleanUp)

  it('gather and scatter one message', () => {
    const [from, to] = udpPair()
    assert.equal(from.sendMessage(null, ['ab', Uint8Array.of(99, 100, 101)], null, 0), 5n)
    const parts = [Buffer.alloc(3), Buffer.alloc(2)]
    const [size, address] = to.receiveMessage(parts, 0)
    assert.deepEqual([size, ...parts.map(String)], [5n, 'abc', 'de'])
    assert.equal(address.getPort(), from.getLocalAddress().getPort())
    const sent = from.sendMessageWithTimeout(null, ['x'], null, 0, 0)
    assert.deepEqual(sent, [Gio.PollableReturn.OK, 1n])
    assert.throws(() => to.receiveMessage(['text'], 0), /"vectors"\[0\] must be a Uint8Array to/)
  })

  it('are written to streams, as they were when the call was made', async () => {
    const path = join(temporaryFolder(), 'file')
    const stream = Gio.File.newForPath(path).create(Gio.FileCreateFlags.NONE)
    assert.deepEqual(stream.writev(['a', Buffer.from('b')]), [true, 2n])
    assert.deepEqual(stream.writevAll(['', 'ç']), [true, 2n])
    const changing = Buffer.from('d'.repeat(5000))
    const writing = stream.writevAllAsync([changing, 'e'])
    changing.fill('!')
    assert.equal(await writing, 5001n)
    assert.equal(await stream.writevAsync(['f']), 1n)
    stream.close()
    assert.equal(readFileSync(path, 'utf8'), `abç${'d'.repeat(5000)}ef`)
  })

  it('are written without blocking', () => {
    const [from, to] = tcpPair()
    const written = from.getOutputStream().writevNonblocking(['a', 'b'])
    assert.deepEqual(written, [Gio.PollableReturn.OK, 2n])
    assert.equal(String(to.getInputStream().readBytes(2)), 'ab')
  })

  it('reach a subclass as Buffers', () => {
    let seen
    class Sink extends Gio.OutputStream {
      virtual_writevFn(vectors) {
        seen = vectors
        return [true, 3]
      }
    }
    new Sink().writev(['a', 'bc'])
    assert.deepEqual(seen, [Buffer.from('a'), Buffer.from('bc')])
  })
})

describe('a class that implements Gio.DatagramBased wrongly', () => {
  class Wrong extends GObject.Object {
    static interfaces = [Gio.DatagramBased]
    virtual_sendMessages() {
      return 2
    }
    virtual_receiveMessages() {
      return ['one', 'too many']
    }
    virtual_createSource() {
      return GLib.idleSourceNew()
    }
    virtual_conditionCheck() {}
    virtual_conditionWait() {}
  }

  it('fails the call that gets a wrong result', () => {
    const wrong = new (registerClass(Wrong))()
    assert.throws(() => wrong.sendMessages(['a']), /a count from 0 to 1; got 2/)
    assert.throws(() => wrong.receiveMessages(buffers(1)), /at most 1 messages/)
  })

  it('cannot be made without all its methods', () => {
    class Partial extends GObject.Object {
      static interfaces = [Gio.DatagramBased]
    }
    assert.throws(() => new Partial(), /must define virtual_sendMessages, virtual_receiveMessages/)
  })
})
