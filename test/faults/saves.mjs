// Every way to replace a file, and the oracle "old or new, never else".
import assert from 'node:assert/strict'
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { GLib, Gio, fromReadable, toWritable } from 'node-gio'
import { withAbort } from './chance.mjs'

const { OVERWRITE } = Gio.FileCopyFlags
const CLOSE_BOTH =
  Gio.OutputStreamSpliceFlags.CLOSE_SOURCE | Gio.OutputStreamSpliceFlags.CLOSE_TARGET

const thirds = (bytes) =>
  [0, 1, 2].map((n) => bytes.subarray((n * bytes.length) / 3, ((n + 1) * bytes.length) / 3))

/** As `await using`, which Node 20 lacks. */
async function using(stream, use) {
  try {
    await use(stream)
  } finally {
    await stream[Symbol.asyncDispose]()
  }
}

async function writeInParts(stream, bytes, signal) {
  for (const part of thirds(bytes)) await stream.writeAllAsync(part, 0, signal)
}

const through =
  (wrap) =>
  async ({ file, bytes, signal }) =>
    using(wrap(await file.replaceAsync(null, false, 0, 0, signal)), (stream) =>
      writeInParts(stream, bytes, signal),
    )

/** Each saves `bytes` to `file`. `source` is a file that holds them. */
export const SAVES = {
  replaceContents: ({ file, bytes, signal }) => file.replaceContents(bytes, null, false, 0, signal),
  replaceContentsAsync: ({ file, bytes, signal }) =>
    file.replaceContentsAsync(bytes, null, false, 0, signal),
  replaceContentsBytesAsync: ({ file, bytes, signal }) =>
    file.replaceContentsBytesAsync(bytes, null, false, 0, signal),
  async 'replaceContentsAsync with a callback and a Cancellable'({ file, bytes, signal }) {
    const cancellable = new Gio.Cancellable()
    signal.addEventListener('abort', () => cancellable.cancel())
    const result = await new Promise((resolve) =>
      file.replaceContentsAsync(bytes, null, false, 0, cancellable, (_, ended) => resolve(ended)),
    )
    file.replaceContentsFinish(result)
  },
  'replace, and close in a finally'({ file, bytes }) {
    const stream = file.replace(null, false, 0)
    try {
      stream.writeAll(bytes)
    } finally {
      stream.close()
    }
  },
  replaceAsync: through((stream) => stream),
  'a data stream': through((stream) => Gio.DataOutputStream.new(stream)),
  'a buffered stream': through((stream) => Gio.BufferedOutputStream.newSized(stream, 1 << 20)),
  'a converter stream': through((stream) =>
    Gio.ConverterOutputStream.new(stream, Gio.CharsetConverter.new('latin1', 'latin1')),
  ),
  async 'an aborted close'({ file, bytes, signal }) {
    await using(Gio.BufferedOutputStream.new(file.replace(null, false, 0)), (stream) => {
      stream.writeAll(bytes)
      return stream.closeAsync(0, signal)
    })
  },
  replaceReadwriteAsync: async ({ file, bytes, signal }) =>
    using(await file.replaceReadwriteAsync(null, false, 0, 0, signal), (stream) =>
      writeInParts(stream.getOutputStream(), bytes, signal),
    ),
  splice: ({ file, source }) => file.replace(null, false, 0).splice(source.read(), CLOSE_BOTH),
  'spliceAsync from a file': ({ file, source, signal }) =>
    file.replace(null, false, 0).spliceAsync(source.read(), CLOSE_BOTH, 0, signal),
  'spliceAsync from a Node stream': ({ file, bytes, signal }) =>
    file
      .replace(null, false, 0)
      .spliceAsync(fromReadable(Readable.from(thirds(bytes))), CLOSE_BOTH, 0, signal),
  pipeline({ file, bytes, signal }) {
    const target = toWritable(file.replace(null, false, 0))
    const closed = new Promise((resolve) => target.on('close', resolve))
    async function* parts() {
      for (const part of thirds(bytes)) yield (signal.throwIfAborted(), part)
    }
    return pipeline(parts, target).finally(() => closed)
  },
  copy: ({ file, source, signal }) => source.copy(file, OVERWRITE, signal),
  copyAsync: ({ file, source, signal }) => source.copyAsync(file, OVERWRITE, 0, signal),
  async moveAsync({ file, source, signal }) {
    try {
      await source.moveAsync(file, OVERWRITE, 0, signal)
    } catch (error) {
      assert.ok(source.queryExists(), 'a move that failed has lost its source')
      throw error
    }
    assert.ok(!source.queryExists(), 'a move has left its source')
  },
  fileSetContents: ({ file, bytes }) => GLib.fileSetContents(file.getPath(), bytes),
}

/** Contents that tell their own size, so that no part of them passes for a whole. */
export const versionOf = (size) => Buffer.alloc(size, `${size};`)

export const isWhole = (bytes) => bytes.equals(versionOf(bytes.length)) && bytes.length > 0

/** Under a limit on file sizes, sources must be made beforehand. */
export const sourceFor = (folder, size) => join(folder, `source-${size}`)

/**
 * Saves `versionOf(size)` as the only file of `folder`, which may have one already, and aborts at
 * some moment. Checks the outcome against the folder, and gives the error if there was one.
 */
export async function checkSave(chance, way, { folder, source, size }) {
  const path = join(folder, 'file')
  const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))])
  const [before, bytes] = [contents(), versionOf(size)]
  const [file, from] = [path, source].map((each) => Gio.File.newForPath(each))
  const { error } = await withAbort(chance, (signal) =>
    SAVES[way]({ file, source: from, bytes, signal }),
  )
  const sizes = (files) => files.map(([name, held]) => [name, held.length, isWhole(held)])
  const message = `${way}: ${error ?? 'saved'}`
  assert.deepEqual(sizes(contents()), sizes(error ? before : [['file', bytes]]), message)
  if (error && error.name !== 'AbortError' && error.name !== 'GError') throw error
  return error
}

/** One save over an old file or none, with its source in `sources`. Only an abort may stop it. */
export async function abortSave(chance, way, { folder, sources }) {
  const size = 10 + chance.below(chance.pick([100, 100_000, 400_000]))
  const source = sourceFor(sources, size)
  writeFileSync(source, versionOf(size))
  if (chance.below(4)) writeFileSync(join(folder, 'file'), versionOf(9))
  else rmSync(join(folder, 'file'), { force: true })
  try {
    const error = await checkSave(chance, way, { folder, source, size })
    if (error && error.name !== 'AbortError' && error.codeName !== 'CANCELLED') throw error
    return error
  } finally {
    rmSync(source, { force: true })
  }
}
