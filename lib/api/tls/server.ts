/** What TLS and DTLS servers share: the queue of connections, and reports. */
import { EventEmitter } from 'node:events'
import type { Gio } from '#namespaces'
import { AbortError, holdProcess, reportUncaught } from '../../runtime'
import { type Guard, type OptionReader, type Place, Queue, onAbort } from '../../support'
import { type Endpoint, boundSocket, endpointOf } from './addresses'
import { Admission, type Limits } from './admission'
import { Attempt, DEFAULT_TIMEOUT } from './attempt'

export interface ServerEvents {
  /** A peer did not become a connection, or has to wait because the server is full. The server goes on. */
  handshakeError: [error: Error, peer: Endpoint]
  close: []
}

export interface ServerSetup extends Limits {
  socket: Gio.Socket
  timeout: number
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
  readonly #admission: Admission
  readonly #unsettled = new Set<Promise<void>>()
  readonly #ready = new Queue<Connection>()
  readonly #takers = new Queue<(connection: Connection | null) => void>()
  #closing: Promise<void> | undefined
  readonly #listening: Guard

  /** @internal */
  constructor(setup: ServerSetup) {
    super()
    this.#setup = setup
    this.#admission = new Admission(setup)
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

  /** Waits until a client can be admitted, or the server closes. See `Admission.room`. */
  protected room(peer: Endpoint, descriptors?: number): Promise<boolean> {
    return this.#admission.room((error) => this.report(error, peer), descriptors)
  }

  protected admit(peer: Endpoint, establish: Establish<Connection>): Attempt {
    const attempt = new Attempt()
    this.#admission.pending.add(attempt)
    const outcome = this.#connect(attempt, establish)
      .catch((error: Error) => {
        this.report(error, peer)
      })
      .finally(() => {
        this.#admission.pending.delete(attempt)
        this.#admission.changed()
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
    const { timeout } = this.#setup
    let place: Place<Connection> | undefined
    const onClose = (): void => {
      this.#admission.connections--
      this.#admission.changed()
      this.#ready.remove(place)
    }
    const connection = await attempt.run(timeout, undefined, () => establish(attempt, onClose))
    this.#admission.pending.delete(attempt)
    this.#admission.connections++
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
    this.#admission.close()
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
