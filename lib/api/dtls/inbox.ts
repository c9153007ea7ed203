import { AbortError, holdProcess } from '../../runtime'
import { Grace, Queue, onAbort } from '../../support'

/** What a small message takes in memory, roughly. */
const LEAST_COST = 256

/** Takes a message, or the end: null or an error. */
type Receiver = (outcome: Buffer | Error | null) => void

function costOf(message: Buffer): number {
  return Math.max(message.length, LEAST_COST)
}

/** The messages that have arrived, or else the calls that wait for one. */
export class Inbox {
  dropped = 0
  readonly #messages = new Queue<Buffer>()
  readonly #receivers = new Queue<Receiver>()
  readonly #grace = new Grace(() => {
    for (let newest; this.#size > this.limit && (newest = this.#messages.pop()); this.dropped++)
      this.#size -= costOf(newest)
  })
  #size = 0
  /** Null is the regular end. */
  #end: Error | null | undefined

  constructor(readonly limit: number) {}

  get ended(): boolean {
    return this.#end !== undefined
  }

  put(message: Buffer): void {
    const receiver = this.#receivers.shift()
    if (receiver) {
      this.#grace.begin()
      receiver(message)
    } else {
      this.#size += costOf(message)
      this.#messages.push(message)
      if (this.#size > this.limit) this.#grace.exceeded()
    }
  }

  /** Only the first call has an effect. Queued messages can still be taken. */
  end(error: Error | null): void {
    if (this.ended) return
    this.#end = error
    this.#receivers.drain((receiver) => receiver(error))
  }

  take(signal?: AbortSignal): Promise<Buffer | null> {
    if (signal?.aborted) return Promise.reject(new AbortError(signal))
    const message = this.#messages.shift()
    if (message) this.#size -= costOf(message)
    if (message || this.#end === null) return Promise.resolve(message ?? null)
    if (this.#end) return Promise.reject(this.#end)
    return new Promise((resolve, reject) => {
      const hold = holdProcess()
      const place = this.#receivers.push((outcome) => {
        hold.close()
        listening.close()
        if (outcome === null || Buffer.isBuffer(outcome)) resolve(outcome)
        else reject(outcome)
      })
      const listening = onAbort(signal, (aborted) => {
        this.#receivers.remove(place)?.(new AbortError(aborted))
      })
    })
  }
}
