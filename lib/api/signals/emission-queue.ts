/** The bounded queue behind an async iterator over emissions. */
import { AbortError, holdProcess } from '../../runtime'
import { type Guard, outOfRange, wrongType } from '../../support'

export interface WaitOptions {
  signal?: AbortSignal
}

export interface SignalEventsOptions extends WaitOptions {
  /** How many emissions may wait to be read. 1,024 by default. */
  limit?: number
  /**
   * What one more does. `'error'`, the default, disconnects, and the iterator throws a RangeError
   * after the emissions that it has. `'drop-oldest'` makes room.
   */
  overflow?: 'error' | 'drop-oldest'
}

/** The emissions of a signal. It is connected from its creation until it ends or is closed. */
export interface SignalEvents<Args> extends AsyncIterableIterator<Args>, Disposable {
  close(): void
}

type Reader<Args> = (result: IteratorResult<Args> | Promise<never>) => void

/** Connects a queue to where its emissions come from. `end` lets what is queued be read first. */
type Connect = (push: (...args: unknown[]) => void, end: (failure?: Error) => void) => Guard

export class EmissionQueue<Args> implements SignalEvents<Args> {
  readonly #queue: Args[] = []
  readonly #readers: Reader<Args>[] = []
  readonly #emitter: object
  #disconnect: (() => void) | undefined
  #failure: Error | undefined

  constructor(emitter: object, name: string, options: SignalEventsOptions, connect: Connect) {
    const { signal, limit = 1024, overflow = 'error' } = options
    if (signal !== undefined && !(signal instanceof AbortSignal))
      throw wrongType('options.signal', 'an AbortSignal', signal)
    if (!Number.isInteger(limit) || limit < 1)
      throw outOfRange('options.limit', 'a positive integer', limit)
    if (!['error', 'drop-oldest'].includes(overflow))
      throw wrongType('options.overflow', '"error" or "drop-oldest"', overflow)
    this.#emitter = emitter
    const push = (...args: unknown[]): void => {
      const reader = this.#readers.shift()
      if (this.#queue.length === limit && overflow === 'drop-oldest') this.#queue.shift()
      if (reader) reader({ done: false, value: args as Args })
      else if (this.#queue.length < limit) this.#queue.push(args as Args)
      else
        this.#end(
          new RangeError(
            `More than ${String(limit)} emissions of "${name}" were waiting to be read`,
          ),
        )
    }
    const connection = connect(push, (failure) => this.#end(failure))
    const abort = (): void => {
      this.#queue.length = 0
      if (signal) this.#end(new AbortError(signal))
    }
    signal?.addEventListener('abort', abort)
    this.#disconnect = (): void => {
      signal?.removeEventListener('abort', abort)
      connection.close()
    }
    if (signal?.aborted) abort()
  }

  #end(failure?: Error): void {
    this.#disconnect?.()
    this.#disconnect = undefined
    this.#failure = failure
    for (const reader of this.#readers.splice(0)) reader(this.#afterEnd())
  }

  #afterEnd(): IteratorResult<Args> | Promise<never> {
    const failure = this.#failure
    this.#failure = undefined
    return failure ? Promise.reject(failure) : { done: true, value: undefined }
  }

  async next(): Promise<IteratorResult<Args>> {
    if (this.#queue.length > 0) return { done: false, value: this.#queue.shift() as Args }
    if (!this.#disconnect) return this.#afterEnd()
    const hold = holdProcess(this.#emitter)
    try {
      return await new Promise<IteratorResult<Args>>((resolve) => this.#readers.push(resolve))
    } finally {
      hold.close()
    }
  }

  return(): Promise<IteratorResult<Args>> {
    this.close()
    return Promise.resolve({ done: true, value: undefined })
  }

  close(): void {
    this.#queue.length = 0
    this.#end()
  }

  [Symbol.dispose](): void {
    this.close()
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}
