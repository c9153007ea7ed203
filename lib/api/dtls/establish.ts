import type { Gio } from '#namespaces'
import { sockets } from '../../seam'
import type { OptionReader } from '../../support'
import type { Attempt } from '../tls/attempt'
import { type Role, withThread } from '../tls/handshake-threads'
import { PeerRefusedError } from '../tls/refusal'
import type { Security } from '../tls/security'
import { DtlsConnection, type DtlsParts } from './connection'

/** The options that only DTLS has. */
export interface DatagramOptions {
  /**
   * Closes a connection on which no message has arrived for that many milliseconds. By default
   * 300,000 on a server; on a client 0, which is no limit.
   */
  idleTimeout?: number
  /** How much may wait for `receive` before further messages are dropped: 1 MiB by default. */
  maxQueuedBytes?: number
}

export const DATAGRAM_OPTIONS = ['idleTimeout', 'maxQueuedBytes']

export function datagramOptionsOf(options: OptionReader, role: Role): Required<DatagramOptions> {
  return {
    idleTimeout: options.integer('idleTimeout', role === 'server' ? 300_000 : 0, 0),
    maxQueuedBytes: options.integer('maxQueuedBytes', 1 << 20, 16 << 10),
  }
}

const BAD_CERTIFICATE = 42
const HANDSHAKE_FAILURE = 40

/** Starts above any handshake's record numbers, and rises: peers drop a repeated number. */
let alertNumber = 1 << 16

/** A fatal alert in the clear (RFC 6347, 4.1). */
function alertRecord(description: number): Uint8Array {
  const record = Buffer.of(21, 0xfe, 0xfd, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, description)
  record.writeUIntBE(alertNumber++, 5, 6)
  return record
}

/** Tells the peer that the handshake failed. glib-networking would let it time out. */
function tellOfFailure(
  peer: Gio.DatagramBased,
  connection: Gio.DtlsConnection,
  error: unknown,
): void {
  const description = error instanceof PeerRefusedError ? BAD_CERTIFICATE : HANDSHAKE_FAILURE
  try {
    if (connection.getCiphersuiteName() !== null) connection.close()
    else peer.sendMessages([alertRecord(description)])
  } catch {
    // Telling the peer is optional. The handshake's error is the one to report.
  }
}

interface Terms extends Omit<DtlsParts, 'connection' | 'info'> {
  role: Role
  security: Security
  attempt: Attempt
}

/** Makes a connection of a peer. If it throws, the caller frees the peer. */
export function establish({ role, security, attempt, ...parts }: Terms): Promise<DtlsConnection> {
  sockets.watchPeer(parts.peer, () => {
    attempt.heard()
  })
  return withThread(role, 'DTLS', attempt, async () => {
    const connection = security.open(parts.peer)
    try {
      const info = await security.shakeHands(connection, attempt.signal)
      attempt.signal.throwIfAborted()
      return new DtlsConnection({ ...parts, connection, info })
    } catch (error) {
      tellOfFailure(parts.peer, connection, error)
      throw error
    }
  })
}
