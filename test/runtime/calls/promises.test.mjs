import assert from 'node:assert/strict'
import { AsyncLocalStorage } from 'node:async_hooks'
import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { GError, GLib, Gio } from 'node-gio'
import { collectGarbage, collectUntil } from '../../support/collect-garbage.mjs'
import { streamOf, temporaryFile } from '../../support/files.mjs'
import { outputOf } from '../../support/output-of.mjs'

describe('the Promise form', () => {
  it('resolves with several outputs as a tuple, without the success boolean', async () => {
    const file = temporaryFile('hello')
    const [success, contents, etag] = file.loadContents()
    assert.equal(success, true)
    assert.deepEqual(await file.loadContentsAsync(), [contents, etag])
    assert.deepEqual(contents, Buffer.from('hello'))
  })

  it('resolves with one output bare', async () => {
    const info = await temporaryFile('12345').queryInfoAsync('standard::size', 0)
    assert.equal(info.getSize(), 5n)
  })

  it('keeps a boolean that is the only output', async () => {
    assert.equal(await temporaryFile('').deleteAsync(), true)
  })

  it('exists for static functions, and for those without "async" in their name', async () => {
    const [file, stream] = await Gio.File.newTmpAsync('node-gio-XXXXXX')
    await stream.closeAsync()
    await file.deleteAsync()
    await assert.rejects(Gio.busGet(Gio.BusType.SYSTEM), { name: 'GError', codeName: 'NOT_FOUND' })
  })

  it("finishes with a sibling's function where GLib shares one", async () => {
    const file = temporaryFile()
    const etag = await file.replaceContentsBytesAsync('shared', null, false, 0)
    assert.deepEqual(await file.loadContentsAsync(), [Buffer.from('shared'), etag])
  })

  it('takes a priority, a cancellable and an empty callback slot, or none of them', async () => {
    for (const rest of [
      [],
      [undefined],
      [GLib.PRIORITY_LOW],
      [0, null],
      [0, new Gio.Cancellable(), null],
    ]) {
      assert.equal(String(await streamOf('abc').readBytesAsync(2, ...rest)), 'ab')
    }
  })

  it('rejects a wrong call instead of throwing', async () => {
    const file = temporaryFile('')
    await assert.rejects(file.queryInfoAsync(), /^TypeError: .*queryInfoAsync.*"attributes"/)
    await assert.rejects(file.loadContentsAsync('soon'), /^TypeError: .*"cancellable"/)
    await assert.rejects(file.loadContentsAsync(null, 3), /^TypeError: .*"callback"/)
    await assert.rejects(file.loadContentsAsync.call({}), /^TypeError: .*Gio\.File/)
    await assert.rejects(streamOf('').readBytesAsync(-1), RangeError)
  })

  it('rejects a second read while one is pending', async () => {
    const stream = await temporaryFile('abc').readAsync()
    const first = stream.readBytesAsync(1)
    await assert.rejects(stream.readBytesAsync(1), { codeName: 'PENDING' })
    assert.equal(String(await first), 'a')
  })

  it('leaves the callback form as it is', async () => {
    const file = temporaryFile('called back')
    const [source, result] = await new Promise((resolve) => {
      assert.equal(
        file.loadContentsAsync(null, (...args) => resolve(args)),
        undefined,
      )
    })
    assert.equal(source, file)
    assert.deepEqual(file.loadContentsFinish(result).slice(0, 2), [
      true,
      Buffer.from('called back'),
    ])
  })

  it('settles though the caller keeps nothing and garbage is collected', async () => {
    const child = () =>
      Gio.Subprocess.new(['cat'], Gio.SubprocessFlags.STDIN_PIPE | Gio.SubprocessFlags.STDOUT_PIPE)
    const echoed = child().communicateAsync(Buffer.alloc(1 << 20, 7))
    await collectGarbage()
    assert.deepEqual(await echoed, [Buffer.alloc(1 << 20, 7), null])
  })

  it('reports the progress of a copy before it resolves', async () => {
    const bytes = randomBytes(3 << 20)
    const target = temporaryFile()
    const progress = []
    const copying = temporaryFile(bytes).copyAsync(target, 0, 0, null, (...args) =>
      progress.push(args),
    )
    await collectGarbage()
    await copying
    assert.deepEqual(progress.at(-1), [3n << 20n, 3n << 20n])
    assert.ok(readFileSync(target.getPath()).equals(bytes))
  })

  for (const method of ['copyAsync', 'moveAsync']) {
    it(`calls the progress callback of ${method} in the caller's context, and then drops it`, async () => {
      const [storage, seen] = [new AsyncLocalStorage(), new Set()]
      const callback = await storage.run('caller', async () => {
        const progress = () => seen.add(storage.getStore())
        await temporaryFile('abc')[method](temporaryFile(), 0, 0, null, progress)
        return new WeakRef(progress)
      })
      assert.deepEqual([...seen], ['caller'])
      await collectUntil(() => callback.deref() === undefined)
    })
  }

  it('reports the progress of a move', async () => {
    const [target, seen] = [temporaryFile(), []]
    await temporaryFile('abc').moveAsync(target, 0, 0, null, (done) => seen.push(done))
    assert.equal(seen.at(-1), 3n)
  })

  for (const [form, call] of Object.entries({
    'a Promise': 'stream.readAsync(buffer)',
    'a callback':
      'new Promise((resolve) => stream.readAsync(buffer, 0, null, () => resolve(buffer)))',
  })) {
    it(`leaves the inputs of a call with ${form} to the quickest collection`, async () => {
      const source = `import { Gio } from 'node-gio'
        const stream = new Gio.MemoryInputStream()
        const read = (buffer) => ${call}
        await read(Buffer.alloc(1))
        gc()
        for (let count = 0; count < 10; count++) await read(Buffer.alloc(1 << 20))
        gc({ type: 'minor' })
        console.log(process.memoryUsage().arrayBuffers >> 20)`
      const nodeArgs = ['--no-concurrent-array-buffer-sweeping']
      const [mebibytes] = await outputOf(source, { nodeArgs })
      assert.ok(Number(mebibytes) < 5, `${mebibytes} of 10 buffers are left`)
    })
  }
})

describe('GError', () => {
  function isNotFound(error) {
    assert.ok(error instanceof GError && error instanceof Error)
    const { domain, code, codeName } = error
    assert.deepEqual(
      { domain, code, codeName },
      { domain: 'g-io-error-quark', code: Gio.IOErrorEnum.NOT_FOUND, codeName: 'NOT_FOUND' },
    )
    assert.equal(error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND), true)
    assert.equal(error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.EXISTS), false)
    assert.equal(error.matches(GLib.FileError, error.code), false)
    assert.match(error.stack, /^GError: .*No such file[^]*at (async )?theCaller/)
    return true
  }

  it("comes from a synchronous call, with the caller's stack", () => {
    assert.throws(function theCaller() {
      temporaryFile().loadContents()
    }, isNotFound)
  })

  it("comes from an awaited call, with the caller's stack", async () => {
    await assert.rejects(async function theCaller() {
      await temporaryFile().loadContentsAsync()
    }, isNotFound)
  })

  it("has the caller's stack when nobody awaits the call", async () => {
    function theCaller() {
      return temporaryFile().loadContentsAsync()
    }
    await theCaller().then(assert.fail, isNotFound)
  })

  it('names the codes of other domains', () => {
    assert.throws(() => GLib.Regex.new('(', 0, 0), {
      domain: 'g-regex-error-quark',
      codeName: /\w/,
    })
    assert.throws(() => GLib.fileGetContents('/no/such'), { codeName: 'NOENT' })
  })

  it('refuses a domain that is no error enum', () => {
    assert.throws(() => new GError(Gio.FileType, 1, ''), /error enum/)
  })
})
