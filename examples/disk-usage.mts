// Walks a folder, prints its sizes by content type, and gzips its largest file.
// Usage: npm start -- [DIR]
import { Transform } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { GError, GLib, Gio, toReadable, toWritable } from 'node-gio'

const ATTRIBUTES = 'standard::name,standard::type,standard::size,standard::content-type'
const TYPES_SHOWN = 15
const BAR_WIDTH = 30

interface Entry {
  file: Gio.File
  size: number
  contentType: string
}

const interruption = new AbortController()
const { signal } = interruption
// Not `once`: npm passes on a Ctrl-C that the terminal has sent here already.
process.on('SIGINT', () => {
  interruption.abort()
})

/** The regular files below a folder. Links are not followed. */
async function* walk(folder: Gio.File): AsyncGenerator<Entry> {
  const flags = Gio.FileQueryInfoFlags.NOFOLLOW_SYMLINKS
  const children = await folder.enumerateChildrenAsync(
    ATTRIBUTES,
    flags,
    GLib.PRIORITY_DEFAULT,
    signal,
  )
  for await (const info of children) {
    signal.throwIfAborted()
    const file = folder.getChild(info.getName())
    if (info.getFileType() === Gio.FileType.REGULAR) {
      yield { file, size: Number(info.getSize()), contentType: info.getContentType() ?? 'unknown' }
    } else if (info.getFileType() === Gio.FileType.DIRECTORY) {
      try {
        yield* walk(file)
      } catch (error) {
        if (signal.aborted || !(error instanceof GError)) throw error
        console.error(`Skipped: ${error.message}`)
      }
    }
  }
}

/** Prints the table, and gives the largest file. */
async function summarize(folder: Gio.File): Promise<Entry | undefined> {
  const totals = new Map<string, { size: number; files: number }>()
  let largest: Entry | undefined
  for await (const entry of walk(folder)) {
    const { size, files } = totals.get(entry.contentType) ?? { size: 0, files: 0 }
    totals.set(entry.contentType, { size: size + entry.size, files: files + 1 })
    if (entry.size > (largest?.size ?? -1)) largest = entry
  }

  const rows = [...totals].sort(([, a], [, b]) => b.size - a.size)
  console.log(`${'Size'.padStart(10)} ${'Files'.padStart(7)}  Content type`)
  for (const [type, { size, files }] of rows.slice(0, TYPES_SHOWN)) {
    console.log(`${GLib.formatSize(size).padStart(10)} ${String(files).padStart(7)}  ${type}`)
  }
  if (rows.length > TYPES_SHOWN) console.log(`and ${String(rows.length - TYPES_SHOWN)} more types`)
  return largest
}

/** Passes bytes through, and draws how far they have come: in place on a terminal, else by tenths. */
function progressBar(total: number): Transform {
  const step = process.stdout.isTTY ? 1 : 10
  let done = 0
  let shown = -1
  return new Transform({
    transform(chunk: Buffer, _encoding, next): void {
      done += chunk.length
      const percent = done < total ? Math.floor((100 * done) / total / step) * step : 100
      const bar = '#'.repeat((BAR_WIDTH * percent) / 100).padEnd(BAR_WIDTH, '-')
      const end = process.stdout.isTTY && percent < 100 ? '\r' : '\n'
      if (percent !== shown) process.stdout.write(`[${bar}] ${String(percent)}%${end}`)
      shown = percent
      next(null, chunk)
    },
  })
}

async function gzip({ file, size }: Entry): Promise<void> {
  console.log(`\nCompressing ${file.getParseName()} (${GLib.formatSize(size)})`)
  const input = await file.readAsync(GLib.PRIORITY_DEFAULT, signal)
  const folder = Gio.File.newForPath(GLib.dirMakeTmp('node-gio-XXXXXX'))
  // A name has at most 255 bytes.
  const stem = Array.from(file.getBasename() ?? '').slice(0, 60)
  const target = folder.getChild(`${stem.join('')}.gz`)
  const output = await target.createAsync(Gio.FileCreateFlags.NONE)
  const compressor = Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.GZIP, -1)
  try {
    const zipped = Gio.ConverterOutputStream.new(output, compressor)
    await pipeline(toReadable(input), progressBar(size), toWritable(zipped), { signal })
  } catch (error) {
    await target.deleteAsync()
    await folder.deleteAsync()
    throw error
  }
  const info = await target.queryInfoAsync('standard::size', Gio.FileQueryInfoFlags.NONE)
  console.log(`Wrote ${target.getParseName()} (${GLib.formatSize(info.getSize())})`)
}

try {
  const folder = Gio.File.newForCommandlineArg(process.argv[2] ?? '.')
  console.log(`Reading ${folder.getParseName()}\n`)
  const largest = await summarize(folder)
  if (largest) await gzip(largest)
  else console.log('There is no file to compress.')
} catch (error) {
  if (signal.aborted) console.error('\nCancelled.')
  else if (error instanceof GError) console.error(error.message)
  else throw error
  process.exitCode = signal.aborted ? 130 : 1
}
