import { Gio } from '#namespaces'
import { endpointOf } from '../tls/addresses'
import { type Attempt, ioError } from '../tls/attempt'
import { SERVER_OPTIONS, type ServerOptions, secureOptions } from '../tls/secure-options'
import { Security } from '../tls/security'
import { SecureServer, type ServerSetup, setUpServer } from '../tls/server'
import { Backlog, type WaitingClient } from './backlog'
import type { DtlsConnection } from './connection'
import { DATAGRAM_OPTIONS, type DatagramOptions, datagramOptionsOf, establish } from './establish'
import { Port } from './port'

export interface ListenOptions extends ServerOptions, DatagramOptions {}

function restarted(): Error {
  return ioError(Gio.IOErrorEnum.CONNECTION_CLOSED, 'The peer has started a new connection')
}

/** A DTLS server. Its connections share its socket, so they close with it. */
export class DtlsServer extends SecureServer<DtlsConnection> {
  readonly #port: Port
  readonly #security: Security
  readonly #limits: Required<DatagramOptions>
  readonly #backlog: Backlog
  #isAdmitting = false
  /** Both by the peer's address and port. */
  readonly #attempts = new Map<string, [Attempt, Gio.DatagramBased]>()
  readonly #connections = new Map<string, DtlsConnection>()

  /** @internal */
  constructor(setup: ServerSetup, security: Security, limits: Required<DatagramOptions>) {
    super(setup)
    this.#security = security
    this.#limits = limits
    this.#port = new Port(setup.socket, (peer, from) => {
      this.#greet(peer, from)
    })
    this.#backlog = new Backlog(this.#port)
  }

  #greet(peer: Gio.DatagramBased, from: Gio.InetSocketAddress): void {
    const key = from.toString()
    const [earlier, earlierPeer] = this.#attempts.get(key) ?? []
    // Remove the old peer first, or its alert would reach the new client at this address.
    if (earlierPeer) this.#port.remove(earlierPeer)
    earlier?.abort(restarted())
    this.#backlog.add({ key, peer, remote: endpointOf(from) })
    if (!this.#isAdmitting) void this.#admitWaiting()
  }

  async #admitWaiting(): Promise<void> {
    this.#isAdmitting = true
    for (let next; (next = this.#backlog.peek());) {
      const wasFull = await this.room(next.remote, this.#security.descriptors || undefined)
      const client = this.#backlog.take(wasFull)
      if (client) this.#shakeHands(client)
    }
    this.#isAdmitting = false
  }

  #shakeHands({ key, peer, remote }: WaitingClient): void {
    this.admit(remote, async (attempt, onClose) => {
      const release = (): void => {
        this.#port.remove(peer)
        if (this.#connections.get(key) === connection) this.#connections.delete(key)
        onClose()
      }
      let connection: DtlsConnection
      this.#attempts.set(key, [attempt, peer])
      try {
        const terms = { security: this.#security, attempt, peer, remote, release }
        connection = await establish({ role: 'server', ...terms, ...this.#limits })
      } catch (error) {
        this.#port.remove(peer)
        throw error
      } finally {
        if (this.#attempts.get(key)?.[0] === attempt) this.#attempts.delete(key)
      }
      // Drop the old connection only after the handshake: anyone can forge a hello.
      this.#connections.get(key)?.destroy(restarted())
      this.#connections.set(key, connection)
      return connection
    })
  }

  protected stop(): void {
    this.#backlog.clear()
    for (const connection of this.#connections.values()) connection.destroy()
    this.#port.close()
  }

  protected discard(connection: DtlsConnection): void {
    connection.destroy()
  }
}

/**
 * Starts a DTLS server: one UDP port for any number of peers.
 *
 * @example
 * for await (const connection of await listen({ port: 5684, cert, key })) serve(connection)
 */
export async function listen(options: ListenOptions): Promise<DtlsServer> {
  const reader = secureOptions('dtls.listen', options, [...SERVER_OPTIONS, ...DATAGRAM_OPTIONS])
  const limits = datagramOptionsOf(reader, 'server')
  const security = new Security('DTLS', reader)
  return new DtlsServer(await setUpServer(reader, Gio.SocketType.DATAGRAM), security, limits)
}
