import { Gio } from '#namespaces'
import { GError } from '../../runtime'

const OF_POLICY = ['version', 'cipher-suite', 'key-size'] as const

/** Why a peer was refused. */
export type RefusalReason =
  | 'unknown-ca'
  | 'wrong-name'
  | 'expired'
  | 'not-yet-valid'
  | 'revoked'
  | 'insecure'
  | 'invalid'
  | 'wrong-purpose'
  | 'no-certificate'
  | 'pin'
  | (typeof OF_POLICY)[number]

/** A reason, and the words for it. */
export type Fault = [reason: RefusalReason, text: string]

/**
 * This end refused its peer. The code is `Gio.TlsError.BAD_CERTIFICATE`, or `HANDSHAKE` if the
 * version, cipher suite or key size is at fault.
 */
export class PeerRefusedError extends GError {
  readonly reasons: readonly RefusalReason[]

  /** @internal */
  constructor(peer: string, faults: readonly Fault[]) {
    const reasons = faults.map(([reason]) => reason)
    const ofPolicy = OF_POLICY.some((reason) => reasons.includes(reason))
    super(
      Gio.TlsError,
      ofPolicy ? Gio.TlsError.HANDSHAKE : Gio.TlsError.BAD_CERTIFICATE,
      `${peer} was refused: ${faults.map(([, text]) => text).join('; ')}`,
    )
    this.reasons = reasons
  }

  static {
    Object.defineProperty(this.prototype, 'name', {
      value: 'PeerRefusedError',
      writable: true,
      configurable: true,
    })
  }
}
