/** The bounded queue behind an async iterator over emissions. */
import { AbortError, holdProcess } from '../../runtime'
import {
  Grace,
  type Guard,
  type OptionKinds,
  Queue,
  closeAll,
  onAbort,
  outOfRange,
  wrongType,
} from '../../support'

export interface WaitOptions {
  signal?: AbortSignal
}

export interface SignalEventsOptions extends WaitOptions {
  /**
   * How many emissions may wait to be read. 1,024 by default. A burst that finds the reader waiting
   * is counted only once the reader has had its turn.
   */
  limit?: number
  /**
   * What happens beyond the limit. `'error'`, the default, disconnects, and the iterator throws a
   * RangeError after the emissions that it has. `'drop-oldest'` makes room.
   */
  overflow?: 'error' | 'drop-oldest'
}

/** The emissions of a signal. It is connected from its creation until it ends or is closed. */
export interface SignalEvents<Args> extends AsyncIterableIterator<Args>, Disposable {
  close(): void
}

export const WAIT_OPTIONS: OptionKinds<WaitOptions> = { signal: 'AbortSignal' }
export const EVENTS_OPTIONS: OptionKinds<SignalEventsOptions> = {
  ...WAIT_OPTIONS,
  limit: 'number',
  overflow: 'string',
}

type Reader<Args> = (result: IteratorResult<Args> | Promise<never>) => void

/** Connects a queue to where its emissions come from. `end` lets what is queued be read first. */
type Connect<Args> = (push: (args: Args) => void, end: (failure?: Error) => void) => Guard

export class EmissionQueue<Args> implements SignalEvents<Args> {
  readonly #queue = new Queue<Args>()
  readonly #readers = new Queue<Reader<Args>>()
  readonly #emitter: object
  /** Empty once it has ended. */
  readonly #guards: Guard[] = []
  #failure: Error | undefined

  constructor(emitter: object, name: string, options: SignalEventsOptions, connect: Connect<Args>) {
    const { signal, limit = 1024, overflow = 'error' } = options
    if (!Number.isInteger(limit) || limit < 1)
      throw outOfRange('options.limit', 'a positive integer', limit)
    if (!['error', 'drop-oldest'].includes(overflow))
      throw wrongType('options.overflow', '"error" or "drop-oldest"', overflow)
    this.#emitter = emitter
    const grace = new Grace(() => {
      if (this.#queue.size <= limit) return
      if (overflow === 'drop-oldest') {
        while (this.#queue.size > limit) this.#queue.shift()
        return
      }
      while (this.#queue.size > limit) this.#queue.pop()
      this.#end(new RangeError(`More than ${limit} emissions of "${name}" were waiting to be read`))
    })
    const push = (args: Args): void => {
      const reader = this.#readers.shift()
      if (reader) {
        grace.begin()
        reader({ done: false, value: args })
      } else {
        this.#queue.push(args)
        if (this.#queue.size > limit) grace.exceeded()
      }
    }
    this.#guards.push(connect(push, (failure) => this.#end(failure)))
    const listening = onAbort(signal, (aborted) => {
      this.#queue.drain()
      this.#end(new AbortError(aborted))
    })
    if (!signal?.aborted) this.#guards.push(listening)
  }

  #end(failure?: Error): void {
    closeAll(this.#guards.splice(0))
    this.#failure = failure
    this.#readers.drain((reader) => reader(this.#afterEnd()))
  }

  #afterEnd(): IteratorResult<Args> | Promise<never> {
    const failure = this.#failure
    this.#failure = undefined
    return failure ? Promise.reject(failure) : { done: true, value: undefined }
  }

  async next(): Promise<IteratorResult<Args>> {
    const value = this.#queue.shift()
    if (value !== undefined) return { done: false, value }
    if (this.#guards.length === 0) return this.#afterEnd()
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
    this.#queue.drain()
    this.#end()
  }

  [Symbol.dispose](): void {
    this.close()
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}
