import type { Gio } from '#namespaces'
import { type Version, versionName } from './versions'

/** What both kinds of Gio connection have. */
export type SecureConnection = Gio.TlsConnection | Gio.DtlsConnection

/** What a handshake agreed on. Algorithms have the names that `setTlsPolicy` takes. */
export interface ConnectionInfo {
  readonly version: Version
  /** IANA's name, such as `TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384`. */
  readonly cipherSuite: string
  /** Such as `ECDHE-RSA`. For TLS 1.3, where Gio does not tell which, it is `(EC)DHE`. */
  readonly keyExchange: string
  /** Such as `AES-256-GCM`. */
  readonly cipher: string
  /** `AEAD` if the cipher needs none, or a hash such as `SHA1`. */
  readonly mac: string
  /** The size of the cipher's key, in bits; 0 if it is not known. */
  readonly keySize: number
  /** The protocol that ALPN chose, if any. */
  readonly alpn: string | null
  /** The peer's own certificate, then its issuers. Empty for a client that sent none. */
  readonly peerCertificates: readonly Gio.TlsCertificate[]
}

type Suite = Pick<ConnectionInfo, 'keyExchange' | 'cipher' | 'mac' | 'keySize'>

const KEY_SIZES: [RegExp, number][] = [
  [/-128/, 128],
  [/-256|CHACHA20|28147/, 256],
  [/3DES/, 168],
]

/** Gio gives only the suite's name, which has the form TLS_[exchange_WITH_]cipher[_hash]. */
function partsOf(cipherSuite: string): Suite {
  const pattern = /^(?:TLS-)?(?:(.+)-WITH-)?(.*?)(?:-(SHA\d*|MD5))?$/
  const [, keyExchange = '(EC)DHE', name = '', hash = ''] =
    pattern.exec(cipherSuite.replaceAll('_', '-')) ?? []
  const cipher = name.replace('3DES-EDE', '3DES').replace('RC4', 'ARCFOUR')
  return {
    keyExchange,
    cipher,
    mac: /GCM|CCM|POLY1305/.test(cipher) ? 'AEAD' : hash === 'SHA' ? 'SHA1' : hash,
    keySize: KEY_SIZES.find(([names]) => names.test(cipher))?.[1] ?? 0,
  }
}

/** The certificate and its issuers. */
export function chainFrom(certificate: Gio.TlsCertificate | null): Gio.TlsCertificate[] {
  const chain: Gio.TlsCertificate[] = []
  for (let next = certificate; next && !chain.includes(next); next = next.getIssuer())
    chain.push(next)
  return chain
}

/** Describes any Gio TLS or DTLS connection that has finished its handshake. */
export function connectionInfo(connection: SecureConnection): ConnectionInfo {
  const version = versionName(connection.getProtocolVersion())
  const cipherSuite = connection.getCiphersuiteName()
  if (version === undefined || cipherSuite === null)
    throw new Error('The connection has not finished a handshake of a known TLS or DTLS version')
  return Object.freeze({
    version,
    cipherSuite,
    ...partsOf(cipherSuite),
    alpn: connection.getNegotiatedProtocol(),
    peerCertificates: Object.freeze(chainFrom(connection.getPeerCertificate())),
  })
}
