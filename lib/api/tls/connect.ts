import { Gio } from '#namespaces'
import { dial } from './client'
import type { TlsConnection } from './connection'
import { STREAM_OPTIONS, type StreamOptions, establish, streamOptionsOf } from './establish'
import { CLIENT_OPTIONS, type ClientOptions, secureOptions } from './secure-options'

export interface ConnectOptions extends ClientOptions, StreamOptions {}

/**
 * Connects to a TLS server, and verifies its chain and name.
 *
 * @example
 * await using connection = await connect({ host: 'example.org', port: 443 })
 */
export async function connect(options: ConnectOptions): Promise<TlsConnection> {
  const reader = secureOptions('tls.connect', options, [...CLIENT_OPTIONS, ...STREAM_OPTIONS])
  const streamOptions = streamOptionsOf(reader)
  return dial('TLS', reader, async ({ host, port, security, attempt }) => {
    const client = new Gio.SocketClient({ enableProxy: false })
    const tcp = await client.connectAsync(Gio.NetworkAddress.new(host, port), attempt.signal)
    return establish(tcp, { role: 'client', security, attempt, ...streamOptions })
  })
}
