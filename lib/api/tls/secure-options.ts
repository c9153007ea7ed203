/** The options that TLS and DTLS share. */
import type { Gio } from '#namespaces'
import { OptionReader } from '../../support'
import type { FileContents } from './pem'
import type { Version } from './versions'

/** What both ends take. */
export interface SecureOptions {
  /** The CAs to trust. A client without them trusts the system's. */
  ca?: FileContents | readonly FileContents[] | Gio.TlsDatabase
  /** The certificate to present, with its chain in any order. It may hold the key too. */
  cert?: FileContents | readonly FileContents[] | Gio.TlsCertificate
  key?: FileContents
  /** The password of an encrypted key. */
  passphrase?: string
  /** The application protocols to offer, best first. The client's order decides, not the server's. */
  ALPNProtocols?: readonly string[]
  /** False lets a peer in whatever its chain, name and dates. Pins still apply. */
  rejectUnauthorized?: boolean
  /**
   * The peer's own certificate must match one of these: `sha256/BASE64` of its public key, or its
   * SHA-256 fingerprint in hexadecimal.
   */
  pins?: readonly string[]
  /** `TLSv1.2` or `DTLSv1.2` by default. Like the next three, it is checked after the handshake. */
  minVersion?: Version
  /** The only cipher suites to accept, by IANA's names, in which `*` stands for any text. */
  allowedCipherSuites?: readonly string[]
  /** Cipher suites to refuse, even if they are allowed. */
  deniedCipherSuites?: readonly string[]
  /** The least size of the cipher's key, in bits. */
  minKeySize?: number
  /**
   * The time to connect and shake hands, in milliseconds: 30,000 by default, and 0 for no limit.
   * GnuTLS itself ends a DTLS handshake after about a minute.
   */
  timeout?: number
}

export interface ClientOptions extends SecureOptions {
  /** `localhost` by default. */
  host?: string
  port: number
  /** The name to ask for and to verify, if it is not `host`. */
  servername?: string
  /** Aborting it ends the attempt to connect. It has no effect on the open connection. */
  signal?: AbortSignal
}

export interface ServerOptions extends SecureOptions {
  /** The address to listen on. By default, all IPv6 and IPv4 addresses. */
  host?: string
  /** By default, or with 0, any free port. */
  port?: number
  cert: NonNullable<SecureOptions['cert']>
  /** Requires of clients a certificate that `ca` signed. */
  requestCert?: boolean
  /** Peers that have not finished their handshake: 256 by default. Further clients wait. */
  maxPendingHandshakes?: number
  /** Open connections and pending handshakes: 4,096 by default. Further clients wait. */
  maxConnections?: number
  /** Aborting it closes the server. */
  signal?: AbortSignal
}

const SHARED = [
  ...['host', 'port', 'ca', 'cert', 'key', 'passphrase', 'ALPNProtocols', 'rejectUnauthorized'],
  ...['pins', 'minVersion', 'allowedCipherSuites', 'deniedCipherSuites', 'minKeySize'],
  ...['timeout', 'signal'],
]
export const CLIENT_OPTIONS = [...SHARED, 'servername']
export const SERVER_OPTIONS = [...SHARED, 'requestCert', 'maxPendingHandshakes', 'maxConnections']

/** As `node:tls` and DTLS libraries name them. */
const PSK_OPTIONS = ['psk', 'pskCallback', 'pskIdentity', 'pskIdentityHint']

/** A reader for the options of `connect` or `listen`. */
export function secureOptions(label: string, given: unknown, names: string[]): OptionReader {
  const psk = PSK_OPTIONS.find((name) => typeof given === 'object' && given && name in given)
  if (psk === undefined) return new OptionReader(label, given, names)
  throw new TypeError(
    `${label} has no option "${psk}": Gio has no pre-shared keys; use certificates, with "pins" if they are self-signed`,
  )
}
