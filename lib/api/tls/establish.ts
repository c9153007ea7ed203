import type { Gio } from '#namespaces'
import type { OptionReader } from '../../support'
import { endpointOf } from './addresses'
import type { Attempt } from './attempt'
import { TlsConnection, setNoDelay } from './connection'
import { firstRecord } from './first-record'
import { type Role, withThread } from './handshake-threads'
import type { Security } from './security'

/** The options that only TLS has. */
export interface StreamOptions {
  /** False takes a connection that ends without a close-notify as complete. */
  requireCloseNotify?: boolean
  /** True keeps writing open after the peer has ended, as on a `net.Socket`. */
  allowHalfOpen?: boolean
}

export const STREAM_OPTIONS = ['requireCloseNotify', 'allowHalfOpen']

export function streamOptionsOf(options: OptionReader): Required<StreamOptions> {
  return {
    requireCloseNotify: options.get('requireCloseNotify', 'boolean') ?? true,
    allowHalfOpen: options.get('allowHalfOpen', 'boolean') ?? false,
  }
}

interface Terms extends Required<StreamOptions> {
  role: Role
  security: Security
  attempt: Attempt
  onClose?: () => void
}

/** Makes a TLS connection of a TCP one, or closes it and throws. */
export async function establish(tcp: Gio.SocketConnection, terms: Terms): Promise<TlsConnection> {
  const { role, security, attempt, requireCloseNotify, allowHalfOpen, onClose } = terms
  const socket = tcp.getSocket()
  try {
    const remote = endpointOf(tcp.getRemoteAddress())
    const local = endpointOf(tcp.getLocalAddress())
    setNoDelay(socket, true)
    if (role === 'server') await firstRecord(tcp, attempt)
    return await withThread(role, 'TLS', attempt, async () => {
      const connection = security.open(tcp)
      connection.setRequireCloseNotify(requireCloseNotify)
      const info = await security.shakeHands(connection, attempt.signal)
      const parts = { role, connection, socket, info, security, remote, local }
      return new TlsConnection({ ...parts, allowHalfOpen, onClose })
    })
  } catch (error) {
    socket.close()
    throw error
  }
}
