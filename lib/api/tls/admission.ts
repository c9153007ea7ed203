/** Decides when a server takes its next client. Until then, the client waits. */
import { Gio } from '#namespaces'
import { hasFreeDescriptors } from '../../seam'
import { type Attempt, ioError } from './attempt'

export interface Limits {
  maxPendingHandshakes: number
  maxConnections: number
}

/** Left to the rest of the program, so that it can serve the connections that it has. */
const SPARE_DESCRIPTORS = 8
/** Nothing tells when a peer has stalled, or the program has closed a file. */
const LOOK_AGAIN_MS = 100

interface Limit {
  code: Gio.IOErrorEnum
  text: string
  /** Whether it may outlast the handshakes that are under way. */
  isLasting: boolean
}

export class Admission {
  /** Oldest first. */
  readonly pending = new Set<Attempt>()
  connections = 0

  readonly #limits: Limits
  #isClosed = false
  #hasWarned = false
  #wake: (() => void) | undefined

  constructor(limits: Limits) {
    this.#limits = limits
  }

  /** Tells that a handshake or a connection has ended. */
  changed(): void {
    this.#wake?.()
  }

  /** Ends the wait and every handshake. */
  close(): void {
    this.#isClosed = true
    for (const attempt of this.pending)
      attempt.abort(ioError(Gio.IOErrorEnum.CLOSED, 'The server is closed'))
    this.changed()
  }

  /**
   * Waits until there is room for a client, and makes room by dropping peers that have stalled. One
   * call may be pending at a time. `warn` is called once for as long as every client has to wait.
   * `descriptors` is how many the client still needs, if it has any of its own.
   * Resolves with whether the client had to wait.
   */
  async room(warn: (error: Error) => void, descriptors?: number): Promise<boolean> {
    let limit = this.#limitReached(descriptors)
    if (!limit) {
      this.#hasWarned = false
      return false
    }
    for (; limit; limit = this.#limitReached(descriptors)) {
      const { code, text, isLasting } = limit
      const changed = new Promise<void>((resolve) => (this.#wake = resolve))
      const timer = setTimeout(() => this.changed(), LOOK_AGAIN_MS)
      if (isLasting && !this.#hasWarned) {
        this.#hasWarned = true
        warn(ioError(code, `Clients have to wait: ${text}`))
      }
      // One that is on its way out will make room by itself.
      const stalled = [...this.pending].find((each) => each.signal.aborted || each.isStalled?.())
      stalled?.abort(ioError(code, `The peer stalled and was dropped: ${text}`))
      await changed
      clearTimeout(timer)
    }
    return true
  }

  #limitReached(descriptors: number | undefined): Limit | undefined {
    if (this.#isClosed) return undefined
    const at = (option: keyof Limits, isLasting: boolean): Limit => {
      const text = `the server is at its "${option}", ${String(this.#limits[option])}`
      return { code: Gio.IOErrorEnum.BUSY, text, isLasting }
    }
    const { maxConnections, maxPendingHandshakes } = this.#limits
    const peers = this.connections + this.pending.size
    if (peers >= maxConnections) return at('maxConnections', this.connections >= maxConnections)
    if (this.pending.size >= maxPendingHandshakes) return at('maxPendingHandshakes', false)
    if (descriptors === undefined || hasFreeDescriptors(peers ? SPARE_DESCRIPTORS : descriptors))
      return undefined
    const text = 'the process has too many open files'
    return { code: Gio.IOErrorEnum.TOO_MANY_OPEN_FILES, text, isLasting: true }
  }
}
