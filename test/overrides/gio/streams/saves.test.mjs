import assert from 'node:assert/strict'
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { GLib, Gio, fromReadable } from 'node-gio'
import { block } from '../../../faults/chance.mjs'
import { folderOnOtherMount } from '../../../faults/other-mount.mjs'
import { collectGarbage, collectUntil } from '../../../support/collect-garbage.mjs'
import { temporaryFile } from '../../../support/files.mjs'
import { projectRoot, runCommand, runProgram } from '../../../support/run-program.mjs'

const { BACKUP, NOFOLLOW_SYMLINKS, NO_FALLBACK_FOR_MOVE, OVERWRITE } = Gio.FileCopyFlags

/** The text of each file in the folder of this one. */
function folderOf(file) {
  const folder = dirname(file.getPath())
  const entry = (name) => [name, fs.readFileSync(join(folder, name), 'utf8')]
  return Object.fromEntries(fs.readdirSync(folder).map(entry))
}

function halfWritten(file, backup = false) {
  const stream = file.replace(null, backup, 0)
  stream.writeAll('half')
  return stream
}

const paired = (output) => Gio.SimpleIOStream.new(Gio.MemoryInputStream.new(), output)

describe('a save', () => {
  let file
  beforeEach(() => (file = temporaryFile('old')))
  const assertOld = () => assert.deepEqual(folderOf(file), { file: 'old' })

  describe('that is discarded', () => {
    it('keeps the old file and its backup, and may be closed again', async () => {
      fs.writeFileSync(`${file.getPath()}~`, 'older')
      const stream = halfWritten(file, true)
      stream.discard()
      assert.equal(stream.isClosed(), true)
      stream.discard()
      stream.close()
      await stream[Symbol.asyncDispose]()
      assert.deepEqual(folderOf(file), { file: 'old', 'file~': 'older' })
    })

    it('may be one for reading too', () => {
      const stream = file.replaceReadwrite(null, false, 0)
      stream.getOutputStream().writeAll('half')
      stream.discard()
      assertOld()
    })

    it('leaves no new file, unless another save has made it since', () => {
      file.delete()
      halfWritten(file).discard()
      assert.deepEqual(folderOf(file), {})
      const stream = halfWritten(file)
      file.replaceContents('other', null, false, 0)
      stream.discard()
      assert.deepEqual(folderOf(file), { file: 'other' })
    })

    it('is gone at once while a write is pending', async () => {
      const stream = halfWritten(file)
      const writing = stream.writeAsync('more')
      stream.discard()
      assertOld()
      await writing
      assert.throws(() => stream.close(), /not saved: It was discarded/)
      assertOld()
    })

    it('stays saved if it was closed before', () => {
      const stream = halfWritten(file)
      stream.close()
      stream.discard()
      assert.deepEqual(folderOf(file), { file: 'half' })
    })

    it('must be a stream', () => {
      assert.throws(() => Gio.FileOutputStream.prototype.discard.call(file), TypeError)
    })
  })

  describe('whose write has failed', () => {
    const abortWrite = (stream) =>
      assert.rejects(stream.writeAllAsync('rest', 0, AbortSignal.abort()), { name: 'AbortError' })

    it('says so when it is closed', async () => {
      const stream = halfWritten(file)
      await abortWrite(stream)
      assert.throws(() => stream.close(), { codeName: 'CANCELLED', message: /was not saved/ })
      assertOld()
    })

    it('is disposed of without a second error', () => {
      const stream = Gio.DataOutputStream.new(halfWritten(file))
      assert.throws(() => stream.putString(undefined), TypeError)
      stream[Symbol.dispose]()
      assertOld()
    })

    it('goes on after an abort if the write is made again', async () => {
      const stream = halfWritten(file)
      await abortWrite(stream)
      await stream.writeAllAsync(' and rest')
      await stream[Symbol.asyncDispose]()
      assert.deepEqual(folderOf(file), { file: 'half and rest' })
    })

    it('is not committed by a converter whose input is cut short', async () => {
      const converter = Gio.CharsetConverter.new('utf-16le', 'utf-8')
      const stream = Gio.ConverterOutputStream.new(halfWritten(file), converter)
      stream.writeAll(Buffer.from('aé').subarray(0, 2))
      await assert.rejects(stream.closeAsync(), { codeName: 'PARTIAL_INPUT' })
      assertOld()
    })

    it('is not committed by a splice whose source fails', async () => {
      const failing = () => fromReadable(new Readable({ read: () => assert.fail('broken') }))
      const { CLOSE_TARGET } = Gio.OutputStreamSpliceFlags
      await assert.rejects(halfWritten(file).spliceAsync(failing(), CLOSE_TARGET), /broken/)
      assertOld()
      assert.throws(() => halfWritten(file).splice(failing(), CLOSE_TARGET))
      assertOld()
    })
  })

  describe('that is never closed', () => {
    for (const [kind, open] of Object.entries({
      stream: () => halfWritten(file),
      'filter stream': () =>
        Gio.DataOutputStream.new(Gio.BufferedOutputStream.new(halfWritten(file))),
      'I/O stream': () => file.replaceReadwrite(null, false, 0),
      SimpleIOStream: () => paired(halfWritten(file)),
      'SimpleIOStream over a filter': () => paired(Gio.DataOutputStream.new(halfWritten(file))),
      'result of a callback': () =>
        new Promise((done) => file.replaceAsync(null, false, 0, 0, null, done)),
    })) {
      it(`is discarded when its ${kind} is collected`, async () => {
        await (async () => void (await open()))()
        await collectUntil(() => Object.keys(folderOf(file)).length === 1)
        assertOld()
      })
    }

    it('can still be closed when only a filter over it was collected', async () => {
      const stream = halfWritten(file)
      void (() => Gio.DataOutputStream.new(stream).putString(' and rest'))()
      await collectGarbage()
      assert.equal(folderOf(file).file, 'old')
      stream.close()
      assert.deepEqual(folderOf(file), { file: 'half and rest' })
    })

    it('can still be closed when only a SimpleIOStream over it was collected', async () => {
      const stream = halfWritten(file)
      void (() => paired(stream))()
      await collectGarbage()
      assert.equal(folderOf(file).file, 'old')
      stream.writeAll(' and rest')
      await paired(stream).closeAsync()
      assert.deepEqual(folderOf(file), { file: 'half and rest' })
    })

    for (const ending of ['', 'process.exit()', 'throw new Error()']) {
      it(`leaves nothing when the program ends with "${ending}"`, async () => {
        const { stdout } = await runProgram(`import { Gio } from 'node-gio'
          globalThis.stream = Gio.File.newForPath(${JSON.stringify(file.getPath())}).replace(null, false, 0)
          console.log(stream.writeAll('half')[0]); ${ending}`)
        assert.equal(stdout, 'true\n')
        assertOld()
      })
    }
  })

  it('is taken back if it is aborted while it opens', async () => {
    const controller = new AbortController()
    const opening = file.replaceAsync(null, false, 0, 0, controller.signal)
    while (fs.readdirSync(dirname(file.getPath())).length < 2) block(1)
    controller.abort()
    await assert.rejects(opening, { name: 'AbortError' })
    assertOld()
  })

  it('is finished in spite of an abort once a linked file has been emptied', async () => {
    fs.linkSync(file.getPath(), `${file.getPath()}2`)
    const controller = new AbortController()
    const opening = file.replaceAsync(null, false, 0, 0, controller.signal)
    while (folderOf(file).file) block(1)
    controller.abort()
    const stream = await opening
    stream.writeAll('new')
    stream.close()
    assert.deepEqual(folderOf(file), { file: 'new', file2: 'new' })
  })

  it('checks the etag, makes the backup and keeps the mode', async () => {
    fs.chmodSync(file.getPath(), 0o640)
    await assert.rejects(file.replaceContentsAsync('x', '1:1', true, 0), { codeName: 'WRONG_ETAG' })
    assertOld()
    const etag = await file.replaceContentsAsync('', file.loadContents()[2], true, 0)
    assert.deepEqual(folderOf(file), { file: '', 'file~': 'old' })
    assert.equal(etag, file.loadContents()[2])
    assert.equal(fs.statSync(file.getPath()).mode & 0o777, 0o640)
  })

  it('reports a failure of its last step', async () => {
    fs.mkdirSync(`${file.getPath()}~`)
    await assert.rejects(file.replaceContentsAsync('new', null, true, 0), {
      codeName: 'CANT_CREATE_BACKUP',
    })
    fs.rmdirSync(`${file.getPath()}~`)
    assertOld()
  })

  it('of a key file replaces the file by a rename', () => {
    const reader = fs.openSync(file.getPath())
    const keys = new GLib.KeyFile()
    keys.setString('a', 'b', 'c')
    keys.saveToFile(file.getPath())
    assert.equal(fs.readFileSync(reader, 'utf8'), 'old')
    fs.closeSync(reader)
    assert.deepEqual(folderOf(file), { file: '[a]\nb=c\n' })
  })

  describe('by a copy', () => {
    it('has the mode of its source, a backup and progress', () => {
      const [source, reports] = [temporaryFile('newer'), []]
      fs.chmodSync(source.getPath(), 0o750)
      source.copy(file, OVERWRITE | BACKUP, null, (done) => reports.push(Number(done)))
      assert.deepEqual(folderOf(file), { file: 'newer', 'file~': 'old' })
      assert.deepEqual([fs.statSync(file.getPath()).mode & 0o777, reports.at(-1)], [0o750, 5])
    })

    it('may be of a link, or of the file itself', () => {
      file.copy(file, OVERWRITE)
      assertOld()
      const link = temporaryFile()
      link.makeSymbolicLink('elsewhere')
      link.copy(file, OVERWRITE | NOFOLLOW_SYMLINKS)
      assert.equal(fs.readlinkSync(file.getPath()), 'elsewhere')
    })

    it('is refused as Gio refuses it', () => {
      const source = temporaryFile('new')
      assert.throws(() => source.copy(file, 0), { codeName: 'EXISTS' })
      assert.throws(() => temporaryFile().copy(file, OVERWRITE), { codeName: 'NOT_FOUND' })
      assert.throws(() => source.getParent().copy(file, OVERWRITE), { codeName: 'WOULD_RECURSE' })
      assert.throws(() => source.copy(file.getParent(), OVERWRITE), { codeName: 'IS_DIRECTORY' })
      assertOld()
    })

    it('leaves no part of a new file when it is cancelled', () => {
      const [target, cancellable] = [temporaryFile(), new Gio.Cancellable()]
      const source = temporaryFile(Buffer.alloc(4 << 20))
      const copy = () => source.copy(target, 0, cancellable, () => cancellable.cancel())
      // A file system that shares blocks copies in one step.
      try {
        copy()
        assert.equal(fs.statSync(target.getPath()).size, 4 << 20)
      } catch (error) {
        assert.equal(error.codeName, 'CANCELLED')
        assert.deepEqual(folderOf(target), {})
      }
    })
  })

  describe('by a move within a file system', () => {
    for (const [name, flags, backup] of [
      ['no backup', OVERWRITE, {}],
      ['a first backup', OVERWRITE | BACKUP, {}],
      ['a second backup', OVERWRITE | BACKUP, { 'file~': 'older' }],
    ]) {
      it(`changes nothing if the rename is refused, with ${name}`, () => {
        if (backup['file~']) fs.writeFileSync(`${file.getPath()}~`, backup['file~'])
        // A folder cannot be moved into itself.
        assert.throws(() => file.getParent().move(file, flags), { codeName: 'INVALID_FILENAME' })
        assert.deepEqual(folderOf(file), { file: 'old', ...backup })
      })
    }

    it('leaves only the new file and the backup', async () => {
      fs.writeFileSync(`${file.getPath()}~`, 'older')
      await temporaryFile('new').moveAsync(file, OVERWRITE | BACKUP)
      assert.deepEqual(folderOf(file), { file: 'new', 'file~': 'old' })
    })
  })

  it('by a move from another file system touches nothing until it has the copy', function () {
    const other = folderOnOtherMount()
    if (!other) this.skip()
    const [folder, source] = [other, `${other}/new`].map((path) => Gio.File.newForPath(path))
    fs.writeFileSync(source.getPath(), 'new')
    assert.throws(() => folder.move(file, OVERWRITE), { codeName: 'WOULD_RECURSE' })
    assert.throws(() => source.move(file, OVERWRITE | BACKUP | NO_FALLBACK_FOR_MOVE), {
      codeName: 'NOT_SUPPORTED',
    })
    assertOld()
    source.move(file, OVERWRITE | BACKUP)
    assert.deepEqual([folderOf(file), folderOf(source)], [{ file: 'new', 'file~': 'old' }, {}])
  })
})

describe('a save through a converter', () => {
  it('reports a failure of its last write, which the converter itself ignores', async () => {
    const file = temporaryFile('old')
    const source = `const { Gio } = require('node-gio')
      const base = Gio.File.newForPath(process.argv[1]).replace(null, false, 0)
      const stream = Gio.ConverterOutputStream.new(base, Gio.CharsetConverter.new('latin1', 'latin1'))
      try { stream.writeAll(Buffer.alloc(3000)) } catch (error) { console.log(error.message) }
      stream[Symbol.dispose]()`
    const node = [process.execPath, '-e', source, file.getPath()]
    const limited = ['-c', 'ulimit -f 1 && exec "$@"', 'sh', ...node]
    const { stdout, stderr } = await runCommand('sh', limited, { cwd: projectRoot })
    assert.match(stdout, /too large/, stderr)
    assert.deepEqual(Object.values(folderOf(file)), ['old'])
  })
})
