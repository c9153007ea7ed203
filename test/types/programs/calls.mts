import assert from 'node:assert/strict'
import { GError, GLib, Gio } from 'node-gio'
import { expectType } from './expect-type.mjs'

const file = expectType<Gio.File>()(Gio.File.newForPath('notes.txt'))

// Results: tuples, nullability, bytes and 64-bit integers
const [written, etag] = expectType<[boolean, string | null]>()(
  file.replaceContents('héllo', null, false, Gio.FileCreateFlags.NONE),
)
assert.equal(written, true)
assert.deepEqual(expectType<[boolean, Buffer, string | null]>()(file.loadContents()), [
  true,
  Buffer.from('héllo'),
  etag,
])
assert.equal(expectType<Gio.File | null>()(Gio.File.newForPath('/').getParent()), null)

// The Promise form drops the success flag, and takes an AbortSignal
const loading = file.loadContentsAsync(new AbortController().signal)
assert.deepEqual(await expectType<Promise<[Buffer, string | null]>>()(loading), [
  Buffer.from('héllo'),
  etag,
])
const info = await file.queryInfoAsync('standard::*', Gio.FileQueryInfoFlags.NONE)
assert.equal(expectType<bigint>()(expectType<Gio.FileInfo>()(info).getSize()), 6n)
assert.equal(expectType<Gio.FileType>()(info.getFileType()), Gio.FileType.REGULAR)
info.setSize(7)
info.setSize(2n ** 40n)

// The callback form
await new Promise<void>((resolve) => {
  const started = file.loadContentsAsync(null, (source, result) => {
    assert.equal(source, file)
    assert.equal(file.loadContentsFinish(expectType<Gio.AsyncResult>()(result))[1].length, 6)
    resolve()
  })
  assert.equal(expectType<void>()(started), undefined)
})

// A buffer that C fills, and iteration
const stream = await file.readAsync()
assert.equal(expectType<bigint>()(stream.read(new Uint8Array(1))), 1n)
for await (const chunk of stream) assert.equal(expectType<Buffer>()(chunk).toString(), 'éllo')

// Errors, flags, constants and callbacks
const missing = Gio.File.newForPath('missing').loadContentsAsync()
const error = await missing.catch((thrown: unknown) => thrown)
assert.ok(error instanceof GError && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND))
const flags: Gio.FileCopyFlags = Gio.FileCopyFlags.OVERWRITE | Gio.FileCopyFlags.BACKUP
assert.equal(flags, 3)
assert.equal(expectType<number>()(GLib.PRIORITY_DEFAULT), 0)
assert.equal(expectType<string>()(Gio.FILE_ATTRIBUTE_STANDARD_NAME), 'standard::name')
await new Promise<void>((resolve) => GLib.idleAdd(GLib.PRIORITY_DEFAULT, () => resolve()))

// Records
const date = GLib.DateTime.newFromIso8601('2020-02-03T04:05:06Z')
assert.deepEqual(expectType<[number, number, number] | undefined>()(date?.getYmd()), [2020, 2, 3])
assert.equal(expectType<number>()(new GLib.PollFD({ fd: 3 }).fd), 3)

// Interfaces narrow with instanceof, and lend their functions to classes
const icon = Gio.ThemedIcon.newForString('folder')
assert.ok(icon instanceof Gio.ThemedIcon)
assert.equal(expectType<string[]>()(icon.getNames())[0], 'folder')
const something: unknown = file
assert.ok(something instanceof Gio.File)
assert.equal(expectType<string | null>()(something.getBasename()), 'notes.txt')
