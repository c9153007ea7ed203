import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { createReadStream, createWriteStream, readFileSync } from 'node:fs'
import { PassThrough, Readable, Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { Gio, fromReadable, fromWritable } from 'node-gio'
import { collect, streamOf, temporaryFile } from '../../support/files.mjs'

const { GZIP } = Gio.ZlibCompressorFormat
const CLOSE_BOTH =
  Gio.OutputStreamSpliceFlags.CLOSE_SOURCE | Gio.OutputStreamSpliceFlags.CLOSE_TARGET
const BYTES = randomBytes(1 << 20)

describe("Node's streams as Gio's", () => {
  it('lets C splice one Node stream into another', async () => {
    const [source, target] = [temporaryFile(BYTES).getPath(), temporaryFile().getPath()]
    const output = fromWritable(createWriteStream(target))
    assert.equal(
      await output.spliceAsync(fromReadable(createReadStream(source)), CLOSE_BOTH),
      1n << 20n,
    )
    assert.ok(readFileSync(target).equals(BYTES))
  })

  it('works beneath converter streams, which call it from a worker thread', async () => {
    const zipped = createReadStream(temporaryFile(gzipSync(BYTES)).getPath())
    const input = Gio.ConverterInputStream.new(fromReadable(zipped), Gio.ZlibDecompressor.new(GZIP))
    const sink = new PassThrough()
    const output = Gio.ConverterOutputStream.new(
      fromWritable(sink),
      Gio.ZlibCompressor.new(GZIP, 1),
    )
    const [result] = await Promise.all([buffer(sink), output.spliceAsync(input, CLOSE_BOTH)])
    assert.ok(gunzipSync(result).equals(BYTES))
  })

  it('works beneath a DataInputStream', async () => {
    const input = Gio.DataInputStream.new(fromReadable(Readable.from(['on', 'e\ntwo'])))
    assert.equal(String((await input.readLineAsync())[0]), 'one')
  })

  it('pulls from the Node stream only as it is read', async () => {
    let pulled = 0
    const endless = new Readable({
      highWaterMark: 10,
      read() {
        this.push(Buffer.alloc(10, ++pulled))
      },
    })
    const input = fromReadable(endless)
    await input.readBytesAsync(5)
    await temporaryFile('').loadContentsAsync()
    assert.ok(pulled <= 4, `pulled ${pulled} chunks`)
    await input.closeAsync()
    assert.equal(endless.destroyed, true)
  })

  it('makes a write wait until the Node stream has drained', async () => {
    const callbacks = []
    const output = fromWritable(
      new Writable({ highWaterMark: 1, write: (_, __, done) => callbacks.push(done) }),
    )
    await output.writeAsync('first')
    const second = output.writeAsync('second')
    await temporaryFile('').loadContentsAsync()
    assert.equal(output.hasPending(), true)
    callbacks[0]()
    assert.equal(await second, 6n)
  })

  it("fails with the Node stream's error as the cause", async () => {
    const cause = new Error('node failed')
    const failing = new Readable({
      read() {
        this.destroy(cause)
      },
    })
    await assert.rejects(collect(fromReadable(failing)), {
      name: 'GError',
      message: 'node failed',
      cause,
    })
    const output = fromWritable(new Writable({ write: (_, __, done) => done(cause) }))
    await assert.rejects(output.spliceAsync(streamOf(BYTES), CLOSE_BOTH), {
      message: 'node failed',
    })
  })

  it('flushes by waiting for the writes, and fails with theirs', async () => {
    const written = []
    const write = (chunk, _, done) => setImmediate(() => done(void written.push(String(chunk))))
    const output = fromWritable(new Writable({ write }))
    await output.writeAllAsync('a')
    await output.flushAsync()
    assert.deepEqual(written, ['a'])

    const full = fromWritable(createWriteStream('/dev/full'))
    await full.writeAllAsync('a')
    await assert.rejects(full.flushAsync(), /ENOSPC/)
  })

  it('closes a stream that is corked', async () => {
    const target = new PassThrough()
    target.cork()
    const output = fromWritable(target)
    await output.writeAllAsync('a')
    await output.closeAsync()
    assert.equal(String(await buffer(target)), 'a')
  })

  it('does not take an early close for the end', async () => {
    const readable = new PassThrough()
    const reading = collect(fromReadable(readable))
    readable.destroy()
    await assert.rejects(reading, /Premature close/)
    const writable = new PassThrough()
    const output = fromWritable(writable)
    writable.destroy()
    await assert.rejects(output.writeAsync('late'), { name: 'GError' })
  })

  it('cancels a read that waits, and loses no data', async () => {
    const readable = new PassThrough()
    const input = fromReadable(readable)
    await assert.rejects(input.readBytesAsync(4, 0, AbortSignal.timeout(1)), { name: 'AbortError' })
    readable.end('data')
    assert.equal(String(await input.readBytesAsync(4)), 'data')
  })

  it('refuses a synchronous read that would have to wait', () => {
    assert.throws(() => fromReadable(new PassThrough()).readBytes(1), { codeName: 'WOULD_BLOCK' })
  })

  it('refuses what is no such stream, or no bytes', async () => {
    assert.throws(() => fromReadable('text'), /must be a Readable/)
    assert.throws(() => fromWritable({}), /must be a Writable/)
    await assert.rejects(
      collect(fromReadable(Readable.from([{}]))),
      /must be a Uint8Array or a string/,
    )
  })
})
