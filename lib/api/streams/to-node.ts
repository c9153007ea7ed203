/** Gio's streams as Node's. */
import { Duplex, type DuplexOptions, Readable, Writable, addAbortSignal } from 'node:stream'
import { GLib, Gio } from '#namespaces'
import { CHUNK_SIZE, ChunkReader } from '../../overrides/gio/streams/chunk-reader'
import { GError } from '../../runtime'
import { fieldsOf, wrongType } from '../../support'

export interface StreamOptions {
  /**
   * Where backpressure sets in, and the size of one read. By default it is 64 KiB, and reads grow
   * to 512 KiB while the stream fills them.
   */
  highWaterMark?: number
  /** Aborting it destroys the stream. */
  signal?: AbortSignal
}

export type Done = (error?: Error | null) => void
type Closable = Pick<Gio.InputStream, 'closeAsync' | 'isClosed'>

export function joined(chunks: { chunk: Buffer }[]): Buffer {
  const [first] = chunks
  return first && chunks.length === 1
    ? first.chunk
    : Buffer.concat(chunks.map(({ chunk }) => chunk))
}

/** The operations of one adapter. Gio refuses to close a stream while one is pending. */
class Operations {
  readonly #cancellable = new Gio.Cancellable()
  readonly #pending = new Set<Promise<unknown>>()

  run<T>(
    start: (cancellable: Gio.Cancellable) => Promise<T>,
    done: (error: Error | null, value?: T) => void,
  ): void {
    const operation = start(this.#cancellable)
    this.#pending.add(operation)
    const end = (error: Error | null, value?: T): void => {
      this.#pending.delete(operation)
      // Call back outside the Promise, so that a listener's throw is an uncaught exception.
      process.nextTick(done, error, value)
    }
    operation.then((value) => {
      end(null, value)
    }, end)
  }

  read(from: ChunkReader, into: Readable): void {
    this.run(
      (cancellable) => from.read(cancellable),
      (error, chunk) => {
        if (into.destroyed) return
        if (error) into.destroy(error)
        else into.push(chunk?.length ? chunk : null)
      },
    )
  }

  write(into: Gio.OutputStream, chunks: { chunk: Buffer }[], done: Done): void {
    const bytes = joined(chunks)
    this.run(
      async (cancellable) =>
        bytes.length && into.writeAllAsync(bytes, GLib.PRIORITY_DEFAULT, cancellable),
      (error) => {
        done(error)
      },
    )
  }

  /** An unfinished stream is closed as cancelled: a file that was being replaced keeps its contents. */
  destroy(stream: Closable, finished: boolean, error: Error | null, done: Done): void {
    this.#cancellable.cancel()
    const close = async (): Promise<void> => {
      await Promise.allSettled(this.#pending)
      if (stream.isClosed()) return
      await stream.closeAsync(GLib.PRIORITY_DEFAULT, finished ? null : this.#cancellable)
    }
    this.run(close, (failure) => {
      done(error ?? (finished ? failure : null))
    })
  }
}

function nodeOptions(label: string, options: StreamOptions, ...more: string[]): StreamOptions {
  fieldsOf(options, ['highWaterMark', 'signal', ...more], `${label}: options`)
  const { highWaterMark = CHUNK_SIZE, signal } = options
  return { highWaterMark, signal }
}

/** Reads a Gio stream as a Node stream. The end, an error or `destroy()` closes the Gio stream. */
export function toReadable(stream: Gio.InputStream, options: StreamOptions = {}): Readable {
  if (!(stream instanceof Gio.InputStream))
    throw wrongType('toReadable: the stream', 'a Gio.InputStream', stream)
  const operations = new Operations()
  const checked = nodeOptions('toReadable', options)
  const reader = new ChunkReader(stream, options.highWaterMark)
  return new Readable({
    ...checked,
    read(): void {
      operations.read(reader, this)
    },
    destroy(error, done): void {
      operations.destroy(stream, true, error, done)
    },
  })
}

/** Writes to a Gio stream as to a Node stream. `finish` comes after the Gio stream has been closed. */
export function toWritable(stream: Gio.OutputStream, options: StreamOptions = {}): Writable {
  if (!(stream instanceof Gio.OutputStream))
    throw wrongType('toWritable: the stream', 'a Gio.OutputStream', stream)
  const operations = new Operations()
  return new Writable({
    ...nodeOptions('toWritable', options),
    writev(chunks, done): void {
      operations.write(stream, chunks, done)
    },
    final(done): void {
      operations.run((cancellable) => stream.closeAsync(GLib.PRIORITY_DEFAULT, cancellable), done)
    },
    destroy(error, done): void {
      operations.destroy(stream, false, error, done)
    },
  })
}

/** Sends the peer an end of file, which closing a socket's output stream does not. */
function shutDownWriting(stream: Gio.IOStream): void {
  try {
    if (stream instanceof Gio.SocketConnection) stream.getSocket().shutdown(false, true)
  } catch (error) {
    if (!(error instanceof GError && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_CONNECTED)))
      throw error
  }
}

/** A Node Duplex over a Gio.IOStream. */
export class GioDuplex extends Duplex {
  readonly #stream: Gio.IOStream
  readonly #reader: ChunkReader
  readonly #output: Gio.OutputStream
  readonly #operations = new Operations()

  constructor(
    stream: Gio.IOStream,
    options: StreamOptions & Pick<DuplexOptions, 'allowHalfOpen'> = {},
  ) {
    if (!(stream instanceof Gio.IOStream))
      throw wrongType('toDuplex: the stream', 'a Gio.IOStream', stream)
    const { signal, highWaterMark } = nodeOptions('toDuplex', options, 'allowHalfOpen')
    super({ highWaterMark, allowHalfOpen: options.allowHalfOpen })
    this.#stream = stream
    this.#reader = new ChunkReader(stream.getInputStream(), options.highWaterMark)
    this.#output = stream.getOutputStream()
    // Last, since an aborted signal destroys the stream at once, which needs the fields.
    if (signal) addAbortSignal(signal, this)
  }

  override _read(): void {
    this.#operations.read(this.#reader, this)
  }

  override _writev(chunks: { chunk: Buffer }[], done: Done): void {
    this.#operations.write(this.#output, chunks, done)
  }

  override _final(done: Done): void {
    this.#operations.run(async (cancellable) => {
      await this.#output.closeAsync(GLib.PRIORITY_DEFAULT, cancellable)
      shutDownWriting(this.#stream)
    }, done)
  }

  override _destroy(error: Error | null, done: Done): void {
    this.#operations.destroy(this.#stream, this.writableFinished, error, done)
  }
}

/** Both directions of a Gio.IOStream. `end()` closes only the writing one, as on a socket. */
export function toDuplex(
  stream: Gio.IOStream,
  options: StreamOptions & Pick<DuplexOptions, 'allowHalfOpen'> = {},
): Duplex {
  return new GioDuplex(stream, options)
}
