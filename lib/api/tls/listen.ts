import { setTimeout } from 'node:timers/promises'
import { Gio } from '#namespaces'
import { GError } from '../../runtime'
import { asError } from '../../support'
import { type Endpoint, endpointOf } from './addresses'
import type { TlsConnection } from './connection'
import { STREAM_OPTIONS, type StreamOptions, establish, streamOptionsOf } from './establish'
import { SERVER_OPTIONS, type ServerOptions, secureOptions } from './secure-options'
import { Security } from './security'
import { SecureServer, type ServerSetup, setUpServer } from './server'

export interface ListenOptions extends ServerOptions, StreamOptions {}

/** Where clients wait. Linux lowers it to net.core.somaxconn; Gio's default is 10. */
const BACKLOG = 65_535
/** After a failure to accept. */
const PAUSE_MS = 100
const UNKNOWN_PEER: Endpoint = { address: '', port: 0 }

/** A TLS server. Connections that were taken from it stay open when it closes. */
export class TlsServer extends SecureServer<TlsConnection> {
  readonly #listener = new Gio.SocketListener()
  readonly #stopped = new AbortController()
  readonly #accepting: Promise<void>

  /** @internal */
  constructor(setup: ServerSetup, security: Security, options: Required<StreamOptions>) {
    super(setup)
    this.#listener.addSocket(setup.socket)
    this.#accepting = this.#acceptAll(security, options)
  }

  async #acceptAll(security: Security, options: Required<StreamOptions>): Promise<void> {
    const { signal } = this.#stopped
    while (!signal.aborted) {
      let tcp: Gio.SocketConnection | undefined
      try {
        const [accepted] = await this.#listener.acceptAsync(signal)
        tcp = accepted
        const peer = endpointOf(accepted.getRemoteAddress())
        // Accepting comes first, since a stalled peer is dropped only for a client that is there.
        await this.room(peer, security.descriptors)
        signal.throwIfAborted()
        this.admit(peer, (attempt, onClose) =>
          establish(accepted, { role: 'server', security, attempt, onClose, ...options }),
        )
      } catch (error) {
        tcp?.getSocket().close()
        if (error instanceof GError && error.codeName === 'TOO_MANY_OPEN_FILES')
          await this.room(UNKNOWN_PEER, 1)
        else this.report(asError(error), UNKNOWN_PEER)
        if (!tcp && !signal.aborted) await setTimeout(PAUSE_MS)
      }
    }
  }

  protected async stop(): Promise<void> {
    this.#stopped.abort()
    await this.#accepting
    this.#listener.close()
  }

  protected discard(connection: TlsConnection): void {
    connection.destroy()
  }
}

/**
 * Starts a TLS server.
 *
 * @example
 * for await (const connection of await listen({ port: 8443, cert, key })) serve(connection)
 */
export async function listen(options: ListenOptions): Promise<TlsServer> {
  const reader = secureOptions('tls.listen', options, [...SERVER_OPTIONS, ...STREAM_OPTIONS])
  const streamOptions = streamOptionsOf(reader)
  const security = new Security('TLS', reader)
  const setup = await setUpServer(reader, Gio.SocketType.STREAM)
  try {
    setup.socket.setListenBacklog(BACKLOG)
    setup.socket.listen()
  } catch (error) {
    setup.socket.close()
    throw error
  }
  return new TlsServer(setup, security, streamOptions)
}
