import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { gunzipSync, gzipSync } from 'node:zlib'
import { Gio, toDuplex, toReadable, toWritable } from 'node-gio'
import { collectGarbage } from '../../support/collect-garbage.mjs'
import { streamOf, temporaryFile } from '../../support/files.mjs'

const { GZIP } = Gio.ZlibCompressorFormat
const PIPES = Gio.SubprocessFlags.STDIN_PIPE | Gio.SubprocessFlags.STDOUT_PIPE
const BYTES = randomBytes(3 << 20)

async function connectTo(serve) {
  const server = createServer({ allowHalfOpen: true }, serve).listen(0, '127.0.0.1')
  await once(server, 'listening')
  server.once('connection', () => server.close())
  return new Gio.SocketClient().connectToHostAsync('127.0.0.1', server.address().port)
}

describe("Gio's streams as Node's", () => {
  it('copies a file in a pipeline, and closes both ends', async () => {
    const target = temporaryFile()
    const [input, output] = [temporaryFile(BYTES).read(), target.create(0)]
    await pipeline(toReadable(input), toWritable(output))
    assert.ok(readFileSync(target.getPath()).equals(BYTES))
    assert.deepEqual([input.isClosed(), output.isClosed()], [true, true])
  })

  it('works through converter streams', async () => {
    const target = temporaryFile()
    const input = Gio.ConverterInputStream.new(
      streamOf(gzipSync(BYTES)),
      Gio.ZlibDecompressor.new(GZIP),
    )
    const output = Gio.ConverterOutputStream.new(target.create(0), Gio.ZlibCompressor.new(GZIP, 1))
    await pipeline(toReadable(input), toWritable(output))
    assert.ok(gunzipSync(readFileSync(target.getPath())).equals(BYTES))
  })

  it('feeds and drains a subprocess at once, with a chunk larger than its pipes', async () => {
    const child = Gio.Subprocess.new(['cat'], PIPES)
    const [echoed] = await Promise.all([
      buffer(toReadable(child.getStdoutPipe())),
      pipeline([BYTES], toWritable(child.getStdinPipe())),
      child.waitCheckAsync(),
    ])
    assert.ok(echoed.equals(BYTES))
  })

  it('half-closes a socket, and reads the answer', async () => {
    const connection = await connectTo(async (socket) => {
      let length = 0
      socket
        .on('data', (chunk) => (length += chunk.length))
        .on('end', () => socket.end(String(length)))
    })
    const duplex = toDuplex(connection)
    const closed = once(duplex, 'close')
    assert.equal(await pipeline([BYTES], duplex, text), String(BYTES.length))
    await closed
    assert.equal(connection.isClosed(), true)
  })

  it('reads no further than the high-water mark ahead', async () => {
    const input = streamOf(BYTES)
    const readable = toReadable(input, { highWaterMark: 1000 })
    await once(readable, 'readable')
    await temporaryFile('').loadContentsAsync()
    assert.ok(input.tell() <= 2000n, `read ${input.tell()} bytes`)
    readable.destroy()
  })

  it('reads more at a time from a stream that has it, unless a size is given', async () => {
    const sizesOf = async (options) => {
      const sizes = []
      const readable = toReadable(streamOf(Buffer.alloc(3 * 2 ** 20)), options)
      await once(
        readable.on('data', ({ length }) => sizes.push(length / 1024)),
        'end',
      )
      return sizes
    }
    assert.deepEqual(await sizesOf(), [64, 128, 256, 512, 512, 512, 512, 512, 64])
    assert.deepEqual(await sizesOf({ highWaterMark: 2 ** 20 }), [1024, 1024, 1024])
  })

  it('uses the memory of a chunk again only when the program has let go of it', async () => {
    const file = temporaryFile(BYTES)
    const kept = []
    for (let round = 0; round < 4; round++) {
      let offset = 0
      const readable = toReadable(file.read(), { highWaterMark: 1 << 16 })
      readable.on('data', (chunk) => {
        assert.ok(chunk.equals(BYTES.subarray(offset, offset + chunk.length)))
        if ((offset >> 16) % 4 === round) kept.push([offset + 1, chunk.subarray(1)])
        offset += chunk.length
      })
      await once(readable, 'end')
      await collectGarbage()
    }
    assert.equal(kept.length, BYTES.length >> 16)
    for (const [offset, part] of kept)
      assert.ok(part.equals(BYTES.subarray(offset, offset + part.length)))
  })

  it('gives a short read a Buffer with nothing else in its memory', async () => {
    const [chunk] = await toReadable(streamOf('abc')).toArray()
    assert.equal(Buffer.from(chunk.buffer).toString(), 'abc')
  })

  it('makes a writer wait for a reader', async () => {
    const child = Gio.Subprocess.new(['cat'], PIPES)
    const writable = toWritable(child.getStdinPipe())
    assert.equal(writable.write(BYTES), false)
    await temporaryFile('').loadContentsAsync()
    assert.equal(writable.writableNeedDrain, true)
    const echoed = buffer(toReadable(child.getStdoutPipe()))
    await once(writable, 'drain')
    writable.end()
    assert.equal((await echoed).length, BYTES.length)
  })

  it('fails the pipeline with the error of either Gio stream', async () => {
    const damaged = Gio.ConverterInputStream.new(
      streamOf('no gzip'),
      Gio.ZlibDecompressor.new(GZIP),
    )
    const output = temporaryFile().create(0)
    await assert.rejects(pipeline(toReadable(damaged), toWritable(output)), {
      codeName: 'INVALID_DATA',
    })
    const full = Gio.File.newForPath('/dev/full').appendTo(0)
    await assert.rejects(pipeline(toReadable(streamOf(BYTES)), toWritable(full)), {
      codeName: 'NO_SPACE',
    })
  })

  it('fails a write to a subprocess that has ended', async () => {
    const child = Gio.Subprocess.new(['true'], PIPES)
    await child.waitAsync()
    await assert.rejects(pipeline([BYTES], toWritable(child.getStdinPipe())), {
      codeName: 'BROKEN_PIPE',
    })
  })

  it('keeps the old contents of a file when its replacement fails', async () => {
    const file = temporaryFile('old')
    const writable = toWritable(file.replace(null, false, 0))
    const closed = new Promise((resolve) => writable.on('close', resolve))
    async function* failing() {
      yield BYTES
      throw new Error('source failed')
    }
    await assert.rejects(pipeline(Readable.from(failing()), writable), /source failed/)
    await closed
    assert.equal(readFileSync(file.getPath(), 'utf8'), 'old')
    assert.deepEqual(readdirSync(file.getParent().getPath()), ['file'])
  })

  it('cancels a pending read and closes the stream on destroy or abort', async () => {
    const controller = new AbortController()
    const children = [Gio.Subprocess.new(['cat'], PIPES), Gio.Subprocess.new(['cat'], PIPES)]
    const pipes = children.map((child) => child.getStdoutPipe())
    const [destroyed, aborted] = [
      toReadable(pipes[0]),
      toReadable(pipes[1], { signal: controller.signal }),
    ]
    destroyed.read()
    aborted.read()
    await once(destroyed.destroy(), 'close')
    controller.abort()
    await assert.rejects(once(aborted, 'close'), { name: 'AbortError' })
    assert.deepEqual(
      pipes.map((pipe) => pipe.isClosed()),
      [true, true],
    )
    for (const child of children) child.forceExit()
  })

  it('refuses options that it would otherwise ignore', () => {
    assert.throws(
      () => toReadable(new Gio.MemoryInputStream(), { encoding: 'utf8' }),
      /unknown field "encoding"/,
    )
  })

  it('refuses what is no such stream', () => {
    assert.throws(
      () => toReadable(temporaryFile()),
      /must be a Gio.InputStream; got an instance of Gio.File/,
    )
    assert.throws(() => toWritable(streamOf('')), /must be a Gio.OutputStream/)
    assert.throws(() => toDuplex(null), /must be a Gio.IOStream/)
  })
})
