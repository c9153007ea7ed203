import assert from 'node:assert/strict'
import { openSync, readFileSync, writeFileSync } from 'node:fs'
import { loadNamespace } from 'node-gio'
import { collectGarbage, collectUntil } from '../../support/collect-garbage.mjs'
import { runProgram } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

describe("GStreamer's mapped memory", () => {
  let Gst, GstBase, GstVideo, READ, WRITE
  before(() => {
    Gst = loadNamespace('Gst', '1.0')
    Gst.init(null)
    READ = Gst.MapFlags.READ
    WRITE = Gst.MapFlags.WRITE
    GstBase = loadNamespace('GstBase', '1.0')
    GstVideo = loadNamespace('GstVideo', '1.0')
  })

  const contents = (buffer) => String(buffer.extractDup(0, buffer.getSize()))

  it('is a view that can be written, and that unmapping empties', () => {
    const buffer = Gst.Buffer.newWrapped('abcd')
    const [, info] = buffer.map(WRITE)
    const { data } = info
    const words = new Uint16Array(data.buffer)
    data.write('X')
    assert.equal(info.data, data)
    buffer.unmap(info)
    data[1] = 0
    assert.deepEqual([contents(buffer), data.length, words.length], ['Xbcd', 0, 0])
    assert.equal(info.size, 4n)
    for (const field of ['data', 'memory'])
      assert.throws(() => info[field], { name: 'TypeError', message: /between .*map.* and unmap/ })
  })

  it('can be a range of a buffer, or one memory', () => {
    const buffer = Gst.Buffer.newWrapped('ab').append(Gst.Buffer.newWrapped('cd'))
    const [, range] = buffer.mapRange(1, 1, READ)
    assert.equal(String(range.data), 'cd')
    buffer.unmap(range)

    const memory = buffer.getAllMemory()
    const [, info] = memory.map(WRITE)
    info.data.write('Z')
    memory.unmap(info)
    const [mapped, again] = memory.makeMapped(READ)
    assert.equal(String(again.data), 'Zbcd')
    mapped.unmap(again)
  })

  it('is unmapped only once, and only by what mapped it', () => {
    const buffer = Gst.Buffer.newWrapped('abcd')
    const [, info] = buffer.map(READ)
    const refusal = { name: 'TypeError', message: /"info" must be what its own map\(\) gave/ }
    assert.throws(() => buffer.peekMemory(0).unmap(info), refusal)
    assert.throws(() => buffer.unmap(new Gst.MapInfo()), refusal)
    assert.throws(() => (info.flags = WRITE), /read-only/)
    info[Symbol.dispose]()
    info[Symbol.dispose]()
    assert.throws(() => buffer.unmap(info), refusal)
  })

  it('is a copy where a write would reach read-only memory', () => {
    const buffer = Gst.Buffer.newWrappedBytes('abcd')
    const [, info] = buffer.map(READ)
    const { data } = info
    assert.equal(String(data), 'abcd')
    data.fill(0)
    buffer.unmap(info)
    assert.deepEqual([contents(buffer), data.length], ['abcd', 0])
  })

  it("is a copy that is written back for a descriptor's memory", () => {
    const { FdAllocator } = loadNamespace('GstAllocators', '1.0')
    const path = `${temporaryFolder()}/memory`
    writeFileSync(path, 'abcd')
    const memory = FdAllocator.alloc(FdAllocator.new(), openSync(path, 'r+'), 4, 0)
    const [, info] = memory.map(READ | WRITE)
    const { data } = info
    data.write('X')
    memory.unmap(info)
    assert.deepEqual([readFileSync(path, 'utf8'), data.length], ['Xbcd', 0])
  })

  it('is empty for an empty buffer', () => {
    const buffer = Gst.Buffer.new()
    const [mapped, info] = buffer.map(READ)
    assert.deepEqual([mapped, info.data.length], [true, 0])
    buffer.unmap(info)
  })

  it('is unmapped when a forgotten record is collected', async () => {
    const buffer = Gst.Buffer.newWrapped('abcd')
    const locks = () => buffer.peekMemory(0).miniObject.lockstate
    const unmapped = locks()
    buffer.map(READ)
    assert.notEqual(locks(), unmapped)
    await collectUntil(() => locks() === unmapped)
  })

  it('outlives its collected buffer and record', async () => {
    const { data } = Gst.Buffer.newWrapped(Buffer.alloc(40e6, 7)).map(READ)[1]
    await collectGarbage()
    await collectGarbage()
    assert.equal(data.at(-1), 7)
  })

  it('outlives its disposed buffer and memory', () => {
    const buffer = Gst.Buffer.newWrapped(Buffer.alloc(40e6, 7))
    const memory = buffer.getAllMemory()
    const [, info] = memory.map(READ)
    const { data } = info
    for (const record of [buffer, memory, info.memory]) record[Symbol.dispose]()
    assert.equal(data.at(-1), 7)
    info[Symbol.dispose]()
    assert.equal(data.length, 0)
  })

  it('stays for a write that began before unmapping, and for a transferred view', async () => {
    const { code, stdout, stderr } = await runProgram(`
      import { execFileSync } from 'node:child_process'
      import { openSync, readSync, write } from 'node:fs'
      import { setImmediate } from 'node:timers/promises'
      import { loadNamespace } from 'node-gio'
      const Gst = loadNamespace('Gst', '1.0')
      Gst.init(null)
      const SIZE = 40e6
      const pipe = import.meta.filename + '.fifo'
      execFileSync('mkfifo', [pipe])
      const fd = openSync(pipe, 'r+')
      function withView(use) {
        const buffer = Gst.Buffer.newWrapped(Buffer.alloc(SIZE, 7))
        const [, info] = buffer.map(Gst.MapFlags.READ)
        const result = use(info.data)
        buffer.unmap(info)
        return result
      }
      const written = withView((data) => new Promise((resolve) => write(fd, data, (error, count) => resolve(error ?? count))))
      const moved = withView((data) => new Uint8Array(data.buffer.transfer?.() ?? [7]))
      for (let i = 0; i < 6; i++) await setImmediate(gc())
      const chunk = Buffer.alloc(65536)
      let total = 0
      while (total < SIZE) total += readSync(fd, chunk)
      console.log(await written, chunk[0], moved.at(-1))`)
    assert.deepEqual({ code, stdout, stderr }, { code: 0, stdout: '40000000 7 7\n', stderr: '' })
  })

  it('gives each plane of a video frame, with or without a meta', () => {
    for (const hasMeta of [false, true]) {
      const { I420 } = GstVideo.VideoFormat
      const info = new GstVideo.VideoInfo()
      info.setFormat(I420, 8, 2)
      const buffer = Gst.Buffer.newWrapped(Buffer.alloc(Number(info.size)))
      if (hasMeta) GstVideo.bufferAddVideoMeta(buffer, 0, I420, 8, 2)
      const [, frame] = GstVideo.VideoFrame.map(info, buffer, WRITE)
      const { data, map, info: layout } = frame
      data.forEach((plane, index) => plane.fill('YUV'[index]))
      assert.equal(map[0].data.length, 24)
      frame.unmap()
      assert.equal(contents(buffer), `${'Y'.repeat(16)}UUUUVVVV`)
      assert.ok(data.every((plane) => plane.length === 0))
      for (const use of [
        () => frame.unmap(),
        () => frame.data,
        () => map[0].data,
        () => layout.size,
      ])
        assert.throws(use, TypeError)
    }
  })

  it('comes from an adapter in the size that is asked for', () => {
    const adapter = new GstBase.Adapter()
    for (const text of ['ab', 'cd']) adapter.push(Gst.Buffer.newWrapped(text))
    const mapped = adapter.map(3)
    adapter.unmap()
    assert.deepEqual([String(adapter.take(1)), adapter.map(9)], ['a', null])
    adapter.clear()
    assert.equal(String(mapped), 'abc')
  })

  it('is filled and extracted in place', () => {
    const [buffer, target] = [Gst.Buffer.newWrapped('abcd'), Buffer.alloc(3)]
    buffer.fill(1, 'XY')
    buffer.extract(1, target)
    assert.equal(String(target), 'XYd')
  })

  it("ends a meta's wrapper when the meta is removed", () => {
    const buffer = Gst.Buffer.new()
    const meta = buffer.addReferenceTimestampMeta(Gst.Caps.newAny(), 5, 6)
    assert.equal(meta.timestamp, 5n)
    buffer.removeMeta(meta.parent)
    assert.throws(() => meta.timestamp, TypeError)
  })

  it('ends every wrapper of a removed meta, and none of the others', () => {
    const [buffer, caps] = [Gst.Buffer.new(), Gst.Caps.newAny()]
    const [first, second] = [1, 2].map((time) => buffer.addReferenceTimestampMeta(caps, time, 0))
    const found = buffer.getReferenceTimestampMeta(null)
    const [removed, left] = found.timestamp === 1n ? [first, second] : [second, first]
    buffer.removeMeta(removed.parent)
    assert.throws(() => found.timestamp, TypeError)
    assert.equal(buffer.removeMeta(left.parent), true)
  })

  it("lets a mini object's flags be written, and nothing else", () => {
    const buffer = Gst.Buffer.new()
    buffer.miniObject.flags |= Gst.BufferFlags.GAP
    assert.equal(buffer.hasFlags(Gst.BufferFlags.GAP), true)
    assert.throws(() => (buffer.miniObject.refcount = 0), /read-only/)
  })
})
