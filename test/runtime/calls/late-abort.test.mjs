import assert from 'node:assert/strict'
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { Gio, fromReadable } from 'node-gio'
import { block } from '../../faults/chance.mjs'
import { streamOf, temporaryFile } from '../../support/files.mjs'

/** Aborts once `isDone` holds, before the loop has turned to deliver the operation's result. */
function abortedLate(start, isDone = () => true) {
  const controller = new AbortController()
  const operation = start(controller.signal)
  for (let tries = 0; !isDone(); tries++) {
    assert.ok(tries < 30_000, 'the operation did nothing')
    block(1)
  }
  controller.abort()
  return operation
}

async function connectedPair() {
  const listener = new Gio.SocketListener()
  const loopback = Gio.InetSocketAddress.newFromString('127.0.0.1', 0)
  const [, address] = listener.addAddress(loopback, Gio.SocketType.STREAM, 0, null)
  const client = new Gio.SocketClient({ enableProxy: false }).connect(address)
  const [server] = await listener.acceptAsync()
  listener.close()
  return [client, server]
}

describe('an abort that comes too late', () => {
  const exists = (file) => existsSync(file.getPath())
  const sibling = (file) => file.getParent().getChild('other')

  for (const [name, start] of Object.entries({
    deleteAsync: (file, signal) => file.deleteAsync(0, signal),
    moveAsync: (file, signal) => file.moveAsync(sibling(file), 0, 0, signal),
    setDisplayNameAsync: (file, signal) => file.setDisplayNameAsync('other', 0, signal),
  })) {
    it(`lets ${name} give its result`, async () => {
      const file = temporaryFile('old')
      const run = (signal) => start(file, signal)
      assert.ok(await abortedLate(run, () => !exists(file)))
    })
  }

  for (const [name, start] of Object.entries({
    makeDirectoryAsync: (file, signal) => file.makeDirectoryAsync(0, signal),
    createAsync: (file, signal) => file.createAsync(0, 0, signal),
    createReadwriteAsync: (file, signal) => file.createReadwriteAsync(0, 0, signal),
    appendToAsync: (file, signal) => file.appendToAsync(0, 0, signal),
  })) {
    it(`lets ${name} give its result`, async () => {
      const file = temporaryFile()
      const run = (signal) => start(file, signal)
      const result = await abortedLate(run, () => exists(file))
      assert.ok(result === true || result.close())
    })
  }

  it('lets a save say that it has saved', async () => {
    const file = temporaryFile('old')
    const etag = await abortedLate(
      (signal) => file.replaceContentsAsync('new', null, false, 0, signal),
      () => readFileSync(file.getPath(), 'utf8') === 'new',
    )
    assert.equal(etag, file.queryInfo('etag::value', 0).getEtag())
  })

  it('lets each kind of write say what it wrote', async () => {
    const [client, server] = await connectedPair()
    const output = client.getOutputStream()
    for (const method of ['writeAsync', 'writeBytesAsync', 'writeAllAsync'])
      assert.equal(Number(await abortedLate((signal) => output[method]('abc', 0, signal))), 3)
    assert.equal(await abortedLate((signal) => client.closeAsync(0, signal)), true)
    const received = Buffer.alloc(20)
    assert.equal(Number(await server.getInputStream().readAllAsync(received)), 9)
    server.close()
  })

  it('lets a read give its bytes, with a Gio.Cancellable too', async () => {
    const [stream, cancellable] = [streamOf('abcdef'), new Gio.Cancellable()]
    const reading = stream.readBytesAsync(3, 0, cancellable)
    cancellable.cancel()
    assert.equal(String(await reading), 'abc')
  })

  it('lets readAllAsync give the part that it has read', async () => {
    const [source, controller, buffer] = [new PassThrough(), new AbortController(), Buffer.alloc(9)]
    source.write('abc')
    const reading = fromReadable(source).readAllAsync(buffer, 0, controller.signal)
    while (source.readableLength + source.writableLength > 0) await setImmediate()
    controller.abort()
    assert.equal(String(buffer.subarray(0, Number(await reading))), 'abc')
  })

  it('loses no entry of a folder', async () => {
    const folder = temporaryFile('').getParent()
    for (let n = 0; n < 40; n++) writeFileSync(folder.getChild(`${n}`).getPath(), '')
    const [entries, names] = [folder.enumerateChildren('standard::name', 0), []]
    for (let batch; batch?.length !== 0;) {
      const next = (signal) => entries.nextFilesAsync(4, 0, signal)
      batch = await abortedLate(next, () => (block(1), true)).catch((error) => {
        assert.equal(error.name, 'AbortError')
      })
      names.push(...(batch ?? []).map((info) => info.getName()))
    }
    assert.deepEqual(names.sort(), readdirSync(folder.getPath()).sort())
  })

  it('still rejects what only looks', async () => {
    const file = temporaryFile('text')
    for (const start of [
      (signal) => file.queryInfoAsync('standard::size', 0, 0, signal),
      (signal) => file.readAsync(0, signal),
      (signal) => file.loadContentsAsync(signal),
    ])
      await assert.rejects(
        abortedLate(start, () => (block(20), true)),
        { name: 'AbortError' },
      )
  })

  it('does not take a buffered line for a Gio.Cancellable that is cancelled already', async () => {
    const [lines, cancellable] = [
      Gio.DataInputStream.new(streamOf('a\nb\n')),
      new Gio.Cancellable(),
    ]
    await lines.readLineAsync()
    cancellable.cancel()
    await assert.rejects(lines.readLineAsync(0, cancellable), { codeName: 'CANCELLED' })
    assert.equal(String((await lines.readLineAsync())[0]), 'b')
  })

  it('still rejects a lookup that a virtual method starts while a write starts', async () => {
    const [file, controller] = [temporaryFile('text'), new AbortController()]
    let query
    class Asking extends Gio.OutputStream {
      async virtual_writeAsync(bytes) {
        query = file.queryInfoAsync('standard::size', 0, 0, controller.signal)
        return bytes.length
      }
    }
    const writing = new Asking().writeAsync('x', 0, controller.signal)
    block(20)
    controller.abort()
    await Promise.all([writing, assert.rejects(query, { name: 'AbortError' })])
  })
})
