/** What TLS and DTLS servers share: limits, the queue of connections, and reports. */
import { EventEmitter } from 'node:events'
import { Gio } from '#namespaces'
import { AbortError, holdProcess, reportUncaught } from '../../runtime'
import { type Guard, type OptionReader, type Place, Queue, onAbort } from '../../support'
import { type Endpoint, boundSocket, endpointOf } from './addresses'
import { Attempt, DEFAULT_TIMEOUT, ioError } from './attempt'

export interface ServerEvents {
  /** A peer did not become a connection. The server goes on. */
  handshakeError: [error: Error, peer: Endpoint]
  close: []
}

export interface ServerSetup {
  socket: Gio.Socket
  timeout: number
  maxPendingHandshakes: number
  maxConnections: number
  signal: AbortSignal | undefined
}

/** Reads the options that every server has, and binds its socket. */
export async function setUpServer(
  options: OptionReader,
  type: Gio.SocketType,
): Promise<ServerSetup> {
  const signal = options.signal()
  const limits = {
    timeout: options.integer('timeout', DEFAULT_TIMEOUT, 0),
    maxPendingHandshakes: options.integer('maxPendingHandshakes', 256, 1),
    maxConnections: options.integer('maxConnections', 4096, 1),
  }
  const socket = await boundSocket(options, type)
  if (!signal?.aborted) return { socket, signal, ...limits }
  socket.close()
  throw new AbortError(signal)
}

/** Makes a connection of a peer, or frees the peer and throws. The connection calls `onClose`. */
export type Establish<Connection> = (attempt: Attempt, onClose: () => void) => Promise<Connection>

/** A server. Iterating it gives connections that have finished their handshake. */
export abstract class SecureServer<Connection extends object>
  extends EventEmitter<ServerEvents>
  implements AsyncDisposable
{
  /** The IP address that it listens on. */
  readonly address: string
  readonly port: number

  readonly #setup: ServerSetup
  readonly #hold: Guard = holdProcess(this)
  /** Oldest first. */
  readonly #pending = new Set<Attempt>()
  readonly #unsettled = new Set<Promise<void>>()
  readonly #ready = new Queue<Connection>()
  readonly #takers = new Queue<(connection: Connection | null) => void>()
  #connectionCount = 0
  #closing: Promise<void> | undefined
  readonly #listening: Guard

  /** @internal */
  constructor(setup: ServerSetup) {
    super()
    this.#setup = setup
    ;({ address: this.address, port: this.port } = endpointOf(setup.socket.getLocalAddress()))
    let isConstructed = false
    this.#listening = onAbort(setup.signal, () => {
      // If the signal has aborted already, the subclass must first finish its constructor.
      if (isConstructed) void this.close()
      else queueMicrotask(() => void this.close())
    })
    isConstructed = true
  }

  /** Stops taking new peers, and lets go of the socket. */
  protected abstract stop(): Promise<void> | void
  /** Ends a connection that no one will use. */
  protected abstract discard(connection: Connection): void

  protected admit(peer: Endpoint, establish: Establish<Connection>): Attempt {
    const attempt = new Attempt()
    const { maxPendingHandshakes } = this.#setup
    const [oldest] = this.#pending
    if (oldest && this.#pending.size >= maxPendingHandshakes) {
      this.#pending.delete(oldest)
      oldest.abort(tooMany('maxPendingHandshakes', maxPendingHandshakes))
    }
    this.#pending.add(attempt)
    const outcome = this.#connect(attempt, establish)
      .catch((error: Error) => {
        this.report(error, peer)
      })
      .finally(() => {
        this.#pending.delete(attempt)
        this.#unsettled.delete(outcome)
      })
    this.#unsettled.add(outcome)
    return attempt
  }

  protected report(error: Error, peer: Endpoint): void {
    try {
      if (!this.#closing) this.emit('handshakeError', error, peer)
    } catch (thrown) {
      reportUncaught(thrown)
    }
  }

  async #connect(attempt: Attempt, establish: Establish<Connection>): Promise<void> {
    const { timeout, maxConnections } = this.#setup
    const abortIfFull = (): void => {
      if (this.#connectionCount >= maxConnections)
        attempt.abort(tooMany('maxConnections', maxConnections))
    }
    let place: Place<Connection> | undefined
    const onClose = (): void => {
      this.#connectionCount--
      this.#ready.remove(place)
    }
    abortIfFull()
    const connection = await attempt.run(timeout, undefined, () => establish(attempt, onClose))
    abortIfFull()
    this.#connectionCount++
    if (attempt.signal.aborted) this.discard(connection)
    attempt.signal.throwIfAborted()
    const taker = this.#takers.shift()
    if (taker) taker(connection)
    else place = this.#ready.push(connection)
  }

  /** The next connection, or null once the server is closed. */
  accept(): Promise<Connection | null> {
    const connection = this.#closing ? null : this.#ready.shift()
    if (connection !== undefined) return Promise.resolve(connection)
    return new Promise((resolve) => this.#takers.push(resolve))
  }

  /** Ends when the server is closed. Leaving the loop does not close it. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Connection, void> {
    for (let next = await this.accept(); next; next = await this.accept()) yield next
  }

  /** Stops listening, and drops handshakes and the connections that were not taken yet. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close())
  }

  async #close(): Promise<void> {
    this.#listening.close()
    this.#takers.drain((taker) => taker(null))
    for (const attempt of this.#pending)
      attempt.abort(ioError(Gio.IOErrorEnum.CLOSED, 'The server is closed'))
    this.#ready.drain((connection) => this.discard(connection))
    await this.stop()
    await Promise.all(this.#unsettled)
    this.#hold.close()
    this.emit('close')
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

function tooMany(option: string, limit: number): Error {
  const message = `The peer was dropped: the server is at its "${option}", ${limit}`
  return ioError(Gio.IOErrorEnum.BUSY, message)
}
