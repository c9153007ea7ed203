import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { GObject, Gio } from 'node-gio'
import { collect, temporaryFile } from '../../../support/files.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'

function enumerate(names) {
  const folder = temporaryFolder()
  for (const name of names) writeFileSync(`${folder}/${name}`, '')
  return Gio.File.newForPath(folder).enumerateChildrenAsync('standard::name', 0)
}

describe('iteration', () => {
  it('lists a folder across batches, and closes the enumerator', async () => {
    const names = Array.from({ length: 600 }, (_, index) => `file-${index}`)
    const children = await enumerate(names)
    assert.deepEqual((await collect(children)).map((info) => info.getName()).sort(), names.sort())
    assert.equal(children.isClosed(), true)
  })

  it('reads a stream as Buffers, and closes it', async () => {
    const bytes = randomBytes(200_000)
    const stream = await temporaryFile(bytes).readAsync()
    assert.ok(Buffer.concat(await collect(stream)).equals(bytes))
    assert.equal(stream.isClosed(), true)
  })

  it('closes either on break', async () => {
    for (const source of [await enumerate(['a', 'b']), await temporaryFile('x').readAsync()]) {
      for await (const item of source) if (item) break
      assert.equal(source.isClosed(), true)
    }
  })

  it('throws what the stream fails with', async () => {
    const gunzip = Gio.ZlibDecompressor.new(Gio.ZlibCompressorFormat.GZIP)
    const stream = Gio.ConverterInputStream.new(await temporaryFile('no gzip').readAsync(), gunzip)
    await assert.rejects(collect(stream), { codeName: 'INVALID_DATA' })
    assert.equal(stream.isClosed(), true)
  })

  it('disposes of streams and enumerators any number of times', async () => {
    const file = temporaryFile('')
    for (const each of [await enumerate([]), file.read(), file.appendTo(0), file.openReadwrite()]) {
      await each[Symbol.asyncDispose]()
      await each[Symbol.asyncDispose]()
      each[Symbol.dispose]()
      assert.equal(each.isClosed(), true)
    }
  })

  it('disposes of sockets, listeners and monitors likewise', () => {
    const socket = Gio.Socket.new(Gio.SocketFamily.IPV4, Gio.SocketType.STREAM, 0)
    const service = new Gio.SocketService()
    const monitor = temporaryFile('').monitor(0)
    for (const each of [socket, service, monitor, socket, service, monitor]) each[Symbol.dispose]()
    assert.deepEqual(
      [socket.isClosed(), service.isActive(), monitor.isCancelled()],
      [true, false, true],
    )
  })

  it('walks a list model with for of', () => {
    const store = Gio.ListStore.new(GObject.Object)
    const items = [new GObject.Object(), new GObject.Object()]
    store.splice(0, 0, items)
    assert.deepEqual(
      [...store].map((item) => items.indexOf(item)),
      [0, 1],
    )
  })
})
