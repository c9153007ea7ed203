/** Signals as Promises and async iterators. */
import type { Emitter, SignalArguments, SignalName } from '#namespaces'
import { AbortError } from '../errors/gerror'
import { outOfRange, wrongType } from '../errors/misuse'
import { holdProcess } from '../loop/hold'
import { connect, disconnectIfConnected } from './signals'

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

class EmissionQueue<Args> implements SignalEvents<Args> {
  readonly #queue: Args[] = []
  readonly #readers: Reader<Args>[] = []
  readonly #emitter: object
  #disconnect: (() => void) | undefined
  #failure: Error | undefined

  constructor(emitter: object, name: string, options: SignalEventsOptions) {
    const { signal, limit = 1024, overflow = 'error' } = options
    if (signal !== undefined && !(signal instanceof AbortSignal))
      throw wrongType('options.signal', 'an AbortSignal', signal)
    if (!Number.isInteger(limit) || limit < 1)
      throw outOfRange('options.limit', 'a positive integer', limit)
    if (!['error', 'drop-oldest'].includes(overflow))
      throw wrongType('options.overflow', '"error" or "drop-oldest"', overflow)
    this.#emitter = emitter
    const id = connect(emitter, name, (...args: unknown[]): void => {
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
    })
    const abort = (): void => {
      this.#queue.length = 0
      if (signal) this.#end(new AbortError(signal))
    }
    signal?.addEventListener('abort', abort)
    this.#disconnect = (): void => {
      signal?.removeEventListener('abort', abort)
      disconnectIfConnected(emitter, id)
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

/**
 * Iterates over the emissions of a signal, each as the tuple of its handler's arguments. Waiting
 * for one keeps the process and the emitter alive.
 *
 * @example
 * for await (const [file, , event] of signalEvents(monitor, 'changed')) console.log(file, event)
 */
export function signalEvents<Table, Own, Name extends SignalName<Table & Own>>(
  emitter: Emitter<Table, Own>,
  name: Name,
  options: SignalEventsOptions = {},
): SignalEvents<SignalArguments<Table & Own, Name>> {
  return new EmissionQueue(emitter, name, options)
}

/** Resolves with the arguments of a signal's next emission. Keeps the process and the emitter alive. */
export async function waitForSignal<Table, Own, Name extends SignalName<Table & Own>>(
  emitter: Emitter<Table, Own>,
  name: Name,
  options: WaitOptions = {},
): Promise<SignalArguments<Table & Own, Name>> {
  const events = signalEvents(emitter, name, {
    signal: options.signal,
    limit: 1,
    overflow: 'drop-oldest',
  })
  try {
    return (await events.next()).value as SignalArguments<Table & Own, Name>
  } finally {
    events.close()
  }
}
