import { AbortError, holdProcess } from '../../runtime'
import { type Guard, guardOf } from '../../support'

/** What a small message takes in memory, roughly. */
const LEAST_COST = 256

interface Receiver {
  resolve(message: Buffer | null): void
  reject(error: Error): void
  hold: Guard
}

function costOf(message: Buffer): number {
  return Math.max(message.length, LEAST_COST)
}

/** The messages that have arrived, or else the calls that wait for one. */
export class Inbox {
  dropped = 0
  readonly #messages: Buffer[] = []
  readonly #receivers: Receiver[] = []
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
      receiver.hold.close()
      receiver.resolve(message)
    } else if (this.#size + costOf(message) > this.limit) {
      this.dropped++
    } else {
      this.#size += costOf(message)
      this.#messages.push(message)
    }
  }

  /** The first end counts. What is queued can still be taken. */
  end(error: Error | null): void {
    if (this.ended) return
    this.#end = error
    for (const receiver of this.#receivers.splice(0)) {
      receiver.hold.close()
      if (error) receiver.reject(error)
      else receiver.resolve(null)
    }
  }

  take(signal?: AbortSignal): Promise<Buffer | null> {
    const message = this.#messages.shift()
    if (message) this.#size -= costOf(message)
    if (message || this.#end === null) return Promise.resolve(message ?? null)
    if (this.#end) return Promise.reject(this.#end)
    return new Promise((resolve, reject) => {
      const receiver = { resolve, reject, hold: holdProcess() }
      this.#receivers.push(receiver)
      if (signal) this.#withdrawOn(signal, receiver)
    })
  }

  #withdrawOn(signal: AbortSignal, receiver: Receiver): void {
    const { hold } = receiver
    const withdraw = (): void => {
      this.#receivers.splice(this.#receivers.indexOf(receiver), 1)
      receiver.hold.close()
      receiver.reject(new AbortError(signal))
    }
    signal.addEventListener('abort', withdraw)
    receiver.hold = guardOf(() => {
      signal.removeEventListener('abort', withdraw)
      hold.close()
    })
  }
}
