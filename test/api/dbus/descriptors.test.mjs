import assert from 'node:assert/strict'
import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readFileSync,
  writeFileSync,
  writeSync,
} from 'node:fs'
import { Socket } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { GLib, Gio } from 'node-gio'
import { runCommand } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { NAME, PATH, descriptorsOf, method, property, signal, useBus } from './bus-fixture.mjs'

function consume(fd) {
  const content = readFileSync(fd, 'utf8')
  closeSync(fd)
  return content
}

describe('file descriptors', () => {
  const bus = useBus()
  let folder

  function open(content) {
    writeFileSync(join(folder, content), content)
    return openSync(join(folder, content))
  }

  beforeEach(() => (folder = temporaryFolder()))

  // Duplicates are closed once they are written, with no help from the garbage collector.
  afterEach(async () => {
    for (const end = Date.now() + 20_000; descriptorsOf(folder) > 0 && Date.now() < end;)
      await setImmediate()
    assert.equal(descriptorsOf(folder), 0)
  })

  it('go to a service, and stay open for the caller', async () => {
    const { proxy } = await bus.serve(method('Read', ['h', 'ah'], ['as']), {
      Read: (first, more) => [first, ...more].map(consume),
    })
    const fds = ['a', 'b', 'c'].map(open)
    assert.deepEqual(await proxy.methods.Read(fds[0], fds.slice(1)), ['a', 'b', 'c'])
    fds.forEach((fd) => closeSync(fd))
  })

  it('come from a service, which hands them over', async () => {
    const { proxy } = await bus.serve(method('Open', ['s'], ['h', 'h']), {
      Open: (content) => Array(2).fill(open(content)),
    })
    for (let n = 0; n < 50; n++) {
      const [first, second] = await proxy.methods.Open(`file${n}`)
      assert.equal(consume(first), `file${n}`)
      closeSync(second)
    }
  })

  it('stay open in a service after keepOpen, and as a property', async () => {
    const kept = open('kept')
    const { proxy } = await bus.serve(method('Share', [], ['h']) + property('Log', 'h', 'read'), {
      Share: (call) => call.keepOpen(kept),
      Log: kept,
    })
    for (const fd of [
      await proxy.methods.Share(),
      await proxy.get('Log'),
      (await proxy.getAll()).Log,
      kept,
    ]) {
      assert.equal(fstatSync(fd).size, 4)
      closeSync(fd)
    }
  })

  it('travel inside variants', async () => {
    const { proxy } = await bus.serve(method('Echo', ['a{sv}'], ['a{sv}']), { Echo: (all) => all })
    const fd = open('inside')
    const { file } = await proxy.methods.Echo({ file: GLib.Variant.pack('h', fd) })
    closeSync(fd)
    assert.equal(consume(file.deepUnpack()), 'inside')
  })

  it('let a service read a pipe to its end before it answers', async () => {
    const path = join(folder, 'pipe')
    await runCommand('mkfifo', [path])
    const reader = new Socket({
      fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
      writable: false,
    })
    const { proxy } = await bus.serve(method('Fill', ['h'], ['s']), {
      Fill(fd) {
        writeSync(fd, 'piped')
        closeSync(fd)
        return text(reader)
      },
    })
    const writer = openSync(path, 'w')
    const reply = proxy.methods.Fill(writer)
    closeSync(writer)
    assert.equal(await reply, 'piped')
  })

  it('are refused when closed or too many', async () => {
    const { proxy } = await bus.serve(method('Take', ['ah']) + method('Give', [], ['ah']), {
      Take: assert.fail,
      Give: () => [open('good'), 99_999],
    })
    const fd = open('a')
    await assert.rejects(proxy.methods.Take([fd, -1]), /must be an open file descriptor; got -1/)
    await assert.rejects(proxy.methods.Take(Array(254).fill(fd)), /at most 253/)
    await assert.rejects(proxy.methods.Give(), /must be an open file descriptor; got 99999/)
    closeSync(fd)
  })

  it('are closed when no argument names them, and an index is never taken for one', async () => {
    await bus.serve(method('Plain') + method('Take', ['ah']), { Plain() {}, Take: assert.fail })
    const list = Gio.UnixFDList.newFromArray([open('extra')])
    const call = (name, body) =>
      bus.client.callWithUnixFdList(NAME, PATH, NAME, name, body, null, 0, -1, list)
    await call('Plain', null)
    await assert.rejects(
      call('Take', GLib.Variant.pack('(ah)', [[0, 1]])),
      /without file descriptor 1/,
    )
    list.stealFds().forEach((fd) => closeSync(fd))
  })

  it('are closed when the caller has stopped waiting', async () => {
    const controller = new AbortController()
    const { proxy } = await bus.serve(method('Open', [], ['h']), {
      Open() {
        controller.abort()
        return open('late')
      },
    })
    await assert.rejects(proxy.methods.Open({ signal: controller.signal }), { name: 'AbortError' })
    await bus.settle(bus.server, bus.client)
  })

  it('can be emitted, but reach a handler as -1', async () => {
    const { proxy, exported } = await bus.serve(signal('Opened', 'h'))
    const next = proxy.waitFor('Opened')
    await bus.settle(bus.client)
    const fd = open('emitted')
    exported.emit('Opened', fd)
    closeSync(fd)
    assert.deepEqual(await next, [-1])
  })
})
