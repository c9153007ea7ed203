import { isUtf8 } from 'node:buffer'
import { Gio } from '#namespaces'
import { chunksOf } from '../../overrides/gio/streams/chunk-reader'
import { AbortError, GError } from '../../runtime'
import { fieldsOf, outOfRange, wrongType } from '../../support'
import { TextDecoding, Undecodable } from './decode-text'

export interface ReadLinesOptions {
  /** Any name that iconv knows. A byte-order mark overrides it; without either, text is UTF-8. */
  encoding?: string
  /** In bytes of UTF-8; 16 MiB by default. A longer line is a RangeError. */
  maxLineLength?: number
  signal?: AbortSignal
}

const LF = 10
const CR = 13

/** Splits UTF-8 at LF, CRLF and CR. */
class LineSplitter {
  number = 1
  #parts: Buffer[] = []
  #length = 0
  #afterCr = false

  constructor(
    private readonly limit: number,
    private readonly decoding: TextDecoding,
  ) {}

  *split(bytes: Buffer): Generator<string, void> {
    if (bytes.length === 0) return
    let start = this.#afterCr && bytes[0] === LF ? 1 : 0
    const find = (byte: number): number => bytes.indexOf(byte, start) >>> 0
    for (let [lf, cr] = [find(LF), find(CR)], end; (end = Math.min(lf, cr)) < bytes.length;) {
      this.#append(bytes.subarray(start, end))
      yield this.#takeLine()
      start = end + (end === cr && lf === cr + 1 ? 2 : 1)
      if (lf < start) lf = find(LF)
      if (cr < start) cr = find(CR)
    }
    this.#afterCr = bytes.at(-1) === CR
    this.#append(bytes.subarray(start))
  }

  *end(): Generator<string, void> {
    if (this.#length > 0) yield this.#takeLine()
  }

  #append(part: Buffer): void {
    this.#length += part.length
    if (this.#length > this.limit) {
      const limit = `${this.limit} bytes; raise options.maxLineLength to read it`
      throw new RangeError(`readLines: line ${this.number} is longer than ${limit}`)
    }
    if (part.length > 0) this.#parts.push(part)
  }

  #takeLine(): string {
    const line =
      this.#parts.length === 1 && this.#parts[0] ? this.#parts[0] : Buffer.concat(this.#parts)
    // UTF-16 without a mark is often valid UTF-8, with a NUL after each letter.
    if (this.decoding.assumed && line.includes(0))
      throw new Undecodable('it has a NUL byte, as UTF-16 and binary data do')
    if (!isUtf8(line)) throw new Undecodable()
    this.#parts = []
    this.#length = 0
    this.number++
    return line.toString()
  }
}

async function* linesOf(
  chunks: AsyncIterable<Buffer>,
  decoding: TextDecoding,
  splitter: LineSplitter,
  signal: AbortSignal | undefined,
): AsyncGenerator<string, void> {
  try {
    for await (const chunk of chunks) {
      for (const bytes of decoding.decode(chunk, false))
        for (const line of splitter.split(bytes)) {
          yield line
          if (signal?.aborted) throw new AbortError(signal)
        }
    }
    for (const bytes of decoding.decode(Buffer.alloc(0), true)) yield* splitter.split(bytes)
    yield* splitter.end()
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error
    const problem = `line ${splitter.number} is not ${decoding.encoding} text${error.message && `: ${error.message}`}`
    const advice = 'state its encoding in options.encoding, such as "windows-1252" or "utf-16le"'
    throw new GError(
      Gio.IOErrorEnum,
      Gio.IOErrorEnum.INVALID_DATA,
      `readLines: ${problem}; ${advice}`,
    )
  }
}

/**
 * The lines of a stream, without their endings. The stream is closed however the loop ends. Text
 * that cannot be decoded is a GError `INVALID_DATA` that names the line.
 *
 * @example
 * for await (const line of readLines(await file.readAsync())) console.log(line)
 */
export function readLines(
  stream: Gio.InputStream,
  options: ReadLinesOptions = {},
): AsyncGenerator<string, void> {
  fieldsOf(options, ['encoding', 'maxLineLength', 'signal'], 'readLines: options')
  const { encoding, maxLineLength = 16 * 1024 * 1024, signal } = options
  if (!(stream instanceof Gio.InputStream))
    throw wrongType('readLines: the stream', 'a Gio.InputStream', stream)
  if (!(maxLineLength > 0))
    throw outOfRange('options.maxLineLength', 'a positive number', maxLineLength)
  const decoding = new TextDecoding(encoding)
  return linesOf(
    chunksOf(stream, signal),
    decoding,
    new LineSplitter(maxLineLength, decoding),
    signal,
  )
}
