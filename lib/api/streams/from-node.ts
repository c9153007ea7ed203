/** Node's streams as Gio's. */
import { Readable, type Writable, finished } from 'node:stream'
import { Gio } from '#namespaces'
import { GError } from '../../runtime'
import { addon } from '../../seam'
import { wrongType } from '../../support'

type Cancellable = Gio.Cancellable | null

/** Tracks one direction of a Node stream, and waits for its state to change. */
class Watch {
  ended = false
  #failure: Error | undefined
  #wake: (() => void) | undefined

  constructor(stream: Readable | Writable, side: 'readable' | 'writable') {
    finished(stream, { readable: side === 'readable', writable: side === 'writable' }, (error) => {
      this.ended = true
      this.wake(error)
    })
  }

  readonly wake = (error?: Error | null): void => {
    this.#failure ??= error ?? undefined
    this.#wake?.()
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure
  }

  /** Asks `attempt` after every change, until it gives a value. */
  async until<T>(cancellable: Cancellable, attempt: () => T | undefined): Promise<T> {
    const wake = (): void => this.#wake?.()
    cancellable?.on('cancelled', wake)
    try {
      for (;;) {
        cancellable?.setErrorIfCancelled()
        const value = attempt()
        if (value !== undefined) return value
        await new Promise<void>((resolve) => (this.#wake = resolve))
      }
    } finally {
      cancellable?.off('cancelled', wake)
    }
  }
}

class Source {
  readonly #readable: Readable
  readonly #watch: Watch
  #rest: Uint8Array = Buffer.alloc(0)

  constructor(readable: Readable) {
    this.#readable = readable
    this.#watch = new Watch(readable, 'readable')
    readable.on('readable', this.#watch.wake)
  }

  /** Undefined if there is nothing yet. */
  readNow(buffer: Uint8Array): number | undefined {
    while (this.#rest.length === 0) {
      const chunk: unknown = this.#readable.read()
      if (chunk === null) {
        this.#watch.throwIfFailed()
        return this.#watch.ended ? 0 : undefined
      }
      if (typeof chunk === 'string')
        this.#rest = Buffer.from(chunk, this.#readable.readableEncoding ?? 'utf8')
      else if (chunk instanceof Uint8Array) this.#rest = chunk
      else throw wrongType('fromReadable: a chunk', 'a Uint8Array or a string', chunk)
    }
    const taken = this.#rest.subarray(0, buffer.length)
    buffer.set(taken)
    this.#rest = this.#rest.subarray(taken.length)
    return taken.length
  }

  read(buffer: Uint8Array, cancellable: Cancellable): Promise<number> {
    return this.#watch.until(cancellable, () => this.readNow(buffer))
  }

  close(): boolean {
    // A Duplex that was read to its end may still be writing.
    if (!this.#watch.ended) this.#readable.destroy()
    return true
  }
}

class Sink {
  readonly #writable: Writable
  readonly #watch: Watch
  #unfinishedWrites = 0

  constructor(writable: Writable) {
    this.#writable = writable
    this.#watch = new Watch(writable, 'writable')
    writable.on('drain', this.#watch.wake)
  }

  writeNow(bytes: Uint8Array): number {
    this.#watch.throwIfFailed()
    if (!this.#writable.writable) {
      throw (
        this.#writable.errored ??
        new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.CLOSED, 'The Node stream is closed')
      )
    }
    this.#unfinishedWrites++
    this.#writable.write(bytes, (error) => {
      this.#unfinishedWrites--
      this.#watch.wake(error)
    })
    return bytes.length
  }

  write(bytes: Uint8Array, cancellable: Cancellable): Promise<number> {
    return this.#watch.until(cancellable, () =>
      this.#writable.writableNeedDrain ? undefined : this.writeNow(bytes),
    )
  }

  flush(cancellable: Cancellable): Promise<boolean> {
    return this.#watch.until(cancellable, () => {
      this.#watch.throwIfFailed()
      // Don't wait for a corked stream: Gio flushes before closing, and only closing uncorks it.
      const isCorked = this.#writable.writableCorked > 0
      return this.#unfinishedWrites === 0 || this.#watch.ended || isCorked || undefined
    })
  }

  closeNow(cancellable: Cancellable): boolean {
    if (cancellable?.isCancelled()) this.#writable.destroy()
    else this.#writable.end()
    this.#watch.throwIfFailed()
    return true
  }

  close(cancellable: Cancellable): Promise<boolean> {
    this.closeNow(cancellable)
    return this.#watch.until(cancellable, () => {
      this.#watch.throwIfFailed()
      return this.#watch.ended || undefined
    })
  }
}

interface Classes {
  Input: new (source: Source) => Gio.InputStream
  Output: new (sink: Sink) => Gio.OutputStream
}

/**
 * A converter stream and others call the synchronous methods on a worker thread, which can wait for
 * a Promise. The program's own thread cannot.
 */
function eitherWay<T>(later: () => Promise<T>, now: () => T): T {
  return addon.callerCanWait() ? (later() as T) : now()
}

function defineClasses(): Classes {
  class NodeInputStream extends Gio.InputStream {
    constructor(private readonly source: Source) {
      super()
    }

    override virtual_readFn(buffer: Uint8Array, cancellable: Cancellable): number {
      const now = (): number => {
        const count = this.source.readNow(buffer)
        if (count !== undefined) return count
        const message = 'The Node stream has no data yet, and a synchronous read cannot wait for it'
        throw new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.WOULD_BLOCK, message)
      }
      return eitherWay(() => this.source.read(buffer, cancellable), now)
    }

    override virtual_readAsync(
      buffer: Uint8Array,
      _priority: number,
      cancellable: Cancellable,
    ): Promise<number> {
      return this.source.read(buffer, cancellable)
    }

    override virtual_closeFn(): boolean {
      return this.source.close()
    }
  }

  class NodeOutputStream extends Gio.OutputStream {
    constructor(private readonly sink: Sink) {
      super()
    }

    override virtual_writeFn(bytes: Buffer, cancellable: Cancellable): number {
      return eitherWay(
        () => this.sink.write(bytes, cancellable),
        () => this.sink.writeNow(bytes),
      )
    }

    override virtual_writeAsync(
      bytes: Buffer,
      _priority: number,
      cancellable: Cancellable,
    ): Promise<number> {
      return this.sink.write(bytes, cancellable)
    }

    override virtual_flushAsync(_priority: number, cancellable: Cancellable): Promise<boolean> {
      return this.sink.flush(cancellable)
    }

    override virtual_closeFn(cancellable: Cancellable): boolean {
      return eitherWay(
        () => this.sink.close(cancellable),
        () => this.sink.closeNow(cancellable),
      )
    }
  }

  return { Input: NodeInputStream, Output: NodeOutputStream }
}

let classes: Classes | undefined

/**
 * Reads a Node stream as a Gio stream. Closing that early destroys the Node stream. The Node
 * stream's error comes out as a GError with the original as its `cause`.
 */
export function fromReadable(readable: NodeJS.ReadableStream): Gio.InputStream {
  if (!(readable instanceof Readable))
    throw wrongType('fromReadable: the stream', 'a Readable', readable)
  return new (classes ??= defineClasses()).Input(new Source(readable))
}

/** Writes to a Node stream as to a Gio stream. `closeAsync` ends the Node stream and waits for it. */
export function fromWritable(writable: NodeJS.WritableStream): Gio.OutputStream {
  // An http.ServerResponse is a Writable in all but its prototype.
  const like = writable as Partial<Writable> | null | undefined
  if (typeof like?.write !== 'function' || typeof like.destroy !== 'function') {
    throw wrongType('fromWritable: the stream', 'a Writable', writable)
  }
  return new (classes ??= defineClasses()).Output(new Sink(writable as Writable))
}
