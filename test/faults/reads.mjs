// Every way to read, from every kind of stream, and the oracle "every byte once".
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { createServer as createTlsServer } from 'node:tls'
import { gzipSync } from 'node:zlib'
import { Gio, fromReadable } from 'node-gio'
import { certificate, identity } from '../api/tls/certificates.mjs'
import { pause, withAbort } from './chance.mjs'

async function trickle(chance, bytes, write) {
  for (let at = 0; at < bytes.length; await pause(chance))
    await write(bytes.subarray(at, (at += 1 + chance.below(200))))
}

async function connectionWith(chance, bytes, create = createServer, options = {}) {
  const server = create({ noDelay: true, ...options }, async (peer) => {
    server.close()
    await trickle(chance, bytes, (part) => peer.write(part))
    peer.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const client = new Gio.SocketClient({ enableProxy: false })
  return client.connectToHostAsync('127.0.0.1', server.address().port)
}

async function socketWith(chance, bytes) {
  const connection = await connectionWith(chance, bytes)
  return [connection.getInputStream(), () => connection.close()]
}

/** Each gives a stream that will deliver the bytes, and perhaps a function that cleans up. */
export const STREAMS = {
  'a file'(chance, bytes, folder) {
    writeFileSync(join(folder, 'read'), bytes)
    return [Gio.File.newForPath(join(folder, 'read')).read()]
  },
  memory: (chance, bytes) => [Gio.MemoryInputStream.newFromBytes(bytes)],
  'a socket': socketWith,
  async TLS(chance, bytes) {
    const base = await connectionWith(chance, bytes, createTlsServer, identity())
    const connection = Gio.TlsClientConnection.new(base, Gio.NetworkAddress.new('localhost', 0))
    connection.setDatabase(Gio.TlsFileDatabase.new(certificate('root').certFile))
    await connection.handshakeAsync()
    // Closing it politely may fail, since the peer is gone. It must not be collected before then.
    return [connection.getInputStream(), () => connection.closeAsync().catch(() => {})]
  },
  async 'gzip on a socket'(chance, bytes) {
    const [stream, close] = await socketWith(chance, gzipSync(bytes))
    const gunzip = Gio.ZlibDecompressor.new(Gio.ZlibCompressorFormat.GZIP)
    return [Gio.ConverterInputStream.new(stream, gunzip), close]
  },
  "a subprocess's pipe"(chance, bytes) {
    const { STDIN_PIPE, STDOUT_PIPE } = Gio.SubprocessFlags
    const child = Gio.Subprocess.new(['cat'], STDIN_PIPE | STDOUT_PIPE)
    const input = child.getStdinPipe()
    void trickle(chance, bytes, (part) => input.writeAllAsync(part)).then(() => input.close())
    return [child.getStdoutPipe(), () => child.waitAsync()]
  },
  fromReadable(chance, bytes) {
    const through = new PassThrough()
    void trickle(chance, bytes, (part) => through.write(part)).then(() => through.end())
    return [fromReadable(through)]
  },
}

const into = (method) => async (stream, size, signal) => {
  const buffer = Buffer.alloc(size)
  return buffer.subarray(0, Number(await stream[method](buffer, 0, signal)))
}

/** Each gives the bytes that it consumed, or how many it skipped. */
const READS = {
  readAsync: into('readAsync'),
  readAllAsync: into('readAllAsync'),
  readBytesAsync: (stream, size, signal) => stream.readBytesAsync(size, 0, signal),
  'readBytesAsync with a callback': async (stream, size, signal) =>
    stream.readBytesFinish(
      await new Promise((resolve) =>
        stream.readBytesAsync(size, 0, signal, (_, result) => resolve(result)),
      ),
    ),
  skipAsync: async (stream, size, signal) => Number(await stream.skipAsync(size, 0, signal)),
}

const DATA_READS = {
  ...READS,
  async readLineAsync(stream, size, signal) {
    const [line] = await stream.readLineAsync(0, signal)
    return Buffer.from(`${line}\n`)
  },
  async readUptoAsync(stream, size, signal) {
    const [text] = await stream.readUptoAsync('\n', -1, 0, signal)
    return Buffer.from(text ?? '')
  },
  async fillAsync(stream, size, signal) {
    await stream.fillAsync(size, 0, signal)
    return 0
  },
}

/**
 * Reads a text to its end with a mix of reads, each of which is aborted at some moment. With
 * `buffered`, it reads through a small Gio.DataInputStream. Gives the number of rejections.
 */
export async function abortReads(chance, kind, { folder, buffered, lines = 60 }) {
  const lineAt = (_, index) => `${index}:${'x'.repeat(chance.below(60))}\n`
  const text = Buffer.from(Array.from({ length: lines }, lineAt).join(''))
  const [base, cleanUp] = await STREAMS[kind](chance, text, folder)
  const stream = buffered ? new Gio.DataInputStream({ baseStream: base, bufferSize: 16 }) : base
  const reads = Object.entries(buffered ? DATA_READS : READS)
  const history = []
  let [at, rejections] = [0, 0]
  while (at < text.length) {
    const [name, read] = chance.pick(reads)
    const size = 1 + chance.below(Math.min(80, text.length - at))
    const { value, error } = await withAbort(chance, (signal) => read(stream, size, signal))
    history.push(`${name}(${size}): ${error?.name ?? value.length ?? value}`)
    if (error && error.codeName !== 'CANCELLED') throw error
    const message = `${kind}, at byte ${at}, after ${history.slice(-6).join('; ')}`
    if (error) rejections++
    else if (typeof value === 'number') at += value
    else assert.equal(String(value), String(text.subarray(at, (at += value.length))), message)
    assert.ok(history.length < 100 * text.length, `the stream ended early: ${message}`)
  }
  assert.equal((await stream.readBytesAsync(1)).length, 0, `${kind} has bytes to spare`)
  await stream.closeAsync()
  await cleanUp?.()
  return rejections
}
