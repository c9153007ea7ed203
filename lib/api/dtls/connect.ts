import { Gio } from '#namespaces'
import { GError } from '../../runtime'
import { endpointOf, newSocket, resolve } from '../tls/addresses'
import { type Call, dial } from '../tls/client'
import { CLIENT_OPTIONS, type ClientOptions, secureOptions } from '../tls/secure-options'
import type { DtlsConnection } from './connection'
import { DATAGRAM_OPTIONS, type DatagramOptions, datagramOptionsOf, establish } from './establish'
import { Port } from './port'

export interface ConnectOptions extends ClientOptions, DatagramOptions {}

async function connectTo(
  address: Gio.SocketAddress,
  { security, attempt }: Call,
  limits: Required<DatagramOptions>,
): Promise<DtlsConnection> {
  const socket = newSocket(address, Gio.SocketType.DATAGRAM)
  const port = new Port(socket)
  const release = (): void => {
    port.close()
  }
  try {
    socket.connect(address)
    const [peer, remote] = [port.connectedPeer(), endpointOf(address)]
    return await establish({ role: 'client', security, attempt, peer, remote, release, ...limits })
  } catch (error) {
    release()
    throw error
  }
}

/**
 * Connects to a DTLS server, and verifies its chain and name.
 *
 * @example
 * await using connection = await connect({ host: 'example.org', port: 5684, ca })
 * await connection.send('ping')
 */
export async function connect(options: ConnectOptions): Promise<DtlsConnection> {
  const reader = secureOptions('dtls.connect', options, [...CLIENT_OPTIONS, ...DATAGRAM_OPTIONS])
  const limits = datagramOptionsOf(reader, 'client')
  return dial('DTLS', reader, async (call) => {
    let failure: unknown
    for (const address of await resolve(call.host, call.port, call.attempt.signal)) {
      try {
        return await connectTo(address, call, limits)
      } catch (error) {
        // Only an address that cannot be reached is a reason to try the next.
        const unreachable = error instanceof GError && error.matches(Gio.IOErrorEnum)
        if (!unreachable || call.attempt.signal.aborted) throw error
        failure = error
      }
    }
    throw failure
  })
}
