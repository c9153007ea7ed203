import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { GLib, Gio } from 'node-gio'
import { collectGarbage } from '../../support/collect-garbage.mjs'
import { collect, streamOf, temporaryFile } from '../../support/files.mjs'
import { outputOf } from '../../support/output-of.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

function written(write) {
  const stream = Gio.MemoryOutputStream.newResizable()
  write(stream)
  stream.close()
  return stream.stealAsBytes()
}

describe('bytes', () => {
  it('go in as any Uint8Array, or as a string in UTF-8', () => {
    const view = new Uint8Array([0, 1, 2, 3]).subarray(1, 3)
    assert.deepEqual(
      written((stream) => stream.writeAll(view)),
      Buffer.from([1, 2]),
    )
    assert.deepEqual(
      written((stream) => stream.writeBytes(view)),
      Buffer.from([1, 2]),
    )
    const text = written((stream) => assert.deepEqual(stream.writeAll('héllo✓'), [true, 9n]))
    assert.equal(String(text), 'héllo✓')
    assert.deepEqual(
      written((stream) => stream.writeAll('a\0b')),
      Buffer.from('a\0b'),
    )
  })

  it('may be empty', async () => {
    const file = temporaryFile('old')
    await file.replaceContentsAsync(Buffer.alloc(0), null, false, 0)
    assert.deepEqual((await file.loadContentsAsync())[0], Buffer.alloc(0))
  })

  it('are refused in other shapes', () => {
    for (const wrong of [5, {}, new Float64Array(1), null]) {
      assert.throws(() => written((stream) => stream.writeBytes(wrong)), TypeError)
    }
  })

  for (const size of [4096, 1 << 20]) {
    it(`stay valid for an operation when the caller drops or changes its ${size}`, async () => {
      const expected = randomBytes(size)
      const files = Array.from({ length: 8 }, () => temporaryFile())
      const writes = files.map((file, index) => {
        const bytes = new Uint8Array(expected)
        const writing = file.replaceContentsAsync(bytes, null, false, 0)
        if (index % 2) bytes.fill(0)
        else structuredClone(bytes.buffer, { transfer: [bytes.buffer] })
        return writing
      })
      globalThis.gc()
      await Promise.all(writes)
      for (const file of files) assert.ok(readFileSync(file.getPath()).equals(expected))
    })
  }

  it('fill a buffer of the caller in place', async () => {
    const stream = streamOf('abcdefgh')
    const buffer = Buffer.from('........')
    assert.equal(stream.read(buffer.subarray(1, 3)), 2n)
    assert.equal(await stream.readAsync(buffer.subarray(4, 6)), 2n)
    assert.equal(String(buffer), '.ab.cd..')
    assert.equal(await stream.readAllAsync(buffer), 4n)
    assert.equal(String(buffer), 'efghcd..')
    assert.throws(() => stream.read('text'), TypeError)
  })

  it('fill a buffer from a socket', () => {
    const socket = Gio.Socket.new(Gio.SocketFamily.IPV4, Gio.SocketType.DATAGRAM, 0)
    socket.bind(Gio.InetSocketAddress.newFromString('127.0.0.1', 0), false)
    socket.sendTo(socket.getLocalAddress(), 'ping')
    const buffer = Buffer.alloc(4)
    assert.equal(socket.receive(buffer), 4n)
    assert.equal(String(buffer), 'ping')
    socket.close()
  })

  it('survive a buffer that is detached while it is being filled', async () => {
    const stream = await temporaryFile(Buffer.alloc(1 << 20, 1)).readAsync()
    const buffer = new Uint8Array(1 << 20)
    const reading = stream.readAsync(buffer)
    structuredClone(buffer.buffer, { transfer: [buffer.buffer] })
    await collectGarbage()
    assert.equal(await reading, 1n << 20n)
  })

  it('do not let a Buffer change the bytes that a stream still holds', () => {
    const stream = streamOf(Buffer.alloc(1 << 16, 1))
    stream.readBytes(1 << 16).fill(2)
    stream.seek(0, GLib.SeekType.SET)
    assert.ok(stream.readBytes(1 << 16).equals(Buffer.alloc(1 << 16, 1)))
  })

  it('come without a copy when large, and count as external memory', async () => {
    const size = 64 << 20
    const [grown, external] = await outputOf(`
      import { readFileSync } from 'node:fs'
      import { Gio } from 'node-gio'
      const file = Gio.File.newForPath(${JSON.stringify(temporaryFile(Buffer.alloc(size, 1)).getPath())})
      await file.queryInfoAsync('*', 0)
      const before = process.memoryUsage()
      const [contents] = await file.loadContentsAsync()
      // Not maxRSS, which a child inherits.
      const [, peak] = /VmHWM:(.*) kB/.exec(readFileSync('/proc/self/status', 'utf8'))
      console.log(peak * 1024 - before.rss)
      console.log(process.memoryUsage().external - before.external)
      contents.at(0)`)
    // AddressSanitizer copies a block that grows, and holds on to the old one.
    if (!process.env.NODE_GIO_SANITIZE)
      assert.ok(Number(grown) < size * 1.5, `the process grew by ${grown}`)
    assert.ok(Math.abs(Number(external) - size) < size / 10, `external memory grew by ${external}`)
  })
})

describe('file names', () => {
  const names = async (folder) => {
    const children = await Gio.File.newForPath(folder).enumerateChildrenAsync('standard::name', 0)
    return (await collect(children)).map((info) => info.getName())
  }

  it('that are not UTF-8 are listed as names that open the file', async () => {
    const folder = temporaryFolder()
    writeFileSync(Buffer.from(`${folder}/caf\xe9`, 'latin1'), 'found')
    assert.deepEqual(await names(folder), ['caf\udce9'])
    const file = Gio.File.newForPath(folder).getChild('caf\udce9')
    assert.equal(String((await file.loadContentsAsync())[0]), 'found')
    assert.equal(file.getPath(), `${folder}/caf\udce9`)
    assert.match(file.getUri(), /caf%E9$/)
  })

  it('round-trip any bytes', async () => {
    const bytes = fc.uint8Array({ min: 48, minLength: 1, maxLength: 12 })
    const property = fc.asyncProperty(bytes, async (name) => {
      const [from, to] = [temporaryFolder(), temporaryFolder()]
      writeFileSync(Buffer.concat([Buffer.from(`${from}/`), name]), '')
      Gio.File.newForPath(`${to}/${(await names(from))[0]}`)
        .create(0)
        .close()
      assert.deepEqual(readdirSync(to, 'buffer'), [Buffer.from(name)])
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })

  it('are refused with a NUL or a surrogate that stands for no byte', () => {
    assert.throws(() => Gio.File.newForPath('a\0b'), /^TypeError: .*NUL/)
    assert.throws(() => Gio.File.newForPath('a\ud800'), TypeError)
  })
})
