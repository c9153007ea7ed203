/** One end's credentials, and what it demands of its peers. */
import { X509Certificate } from 'node:crypto'
import { GLib, Gio } from '#namespaces'
import { type Protocol, requireBackend } from '../../overrides/gio/sockets/tls-backend'
import { requireDescriptors, sockets } from '../../seam'
import { type OptionReader, outOfRange } from '../../support'
import { faultsOfFlags } from './certificate-faults'
import { faultsOfIssuers, faultsOfPurpose } from './chain-faults'
import { loadCertificate, loadDatabase } from './credentials'
import { type ConnectionInfo, type SecureConnection, connectionInfo } from './info'
import { checkedPin, pinsOf } from './pins'
import { checkPolicyAllows } from './policy'
import { type Fault, PeerRefusedError } from './refusal'
import { type Requirements, requirementsOf } from './requirements'

function protocolsOf(options: OptionReader): string[] {
  const names = options.strings('ALPNProtocols', { mayBeEmpty: true }) ?? []
  // GnuTLS silently offers none at all beyond these limits.
  const fit = (name: string): boolean => /^[^\0]+$/.test(name) && Buffer.byteLength(name) <= 31
  if (names.length <= 8 && names.every(fit)) return names
  throw outOfRange(options.subject('ALPNProtocols'), 'at most 8 names of 1 to 31 bytes', names)
}

/** An IP address must not be sent as a server name: GnuTLS's own servers refuse `::1`. */
function identityOf(name: string, port: number): Gio.SocketConnectable {
  const literal: Gio.SocketAddress | null = Gio.InetSocketAddress.newFromString(name, port)
  // Neither certificates nor server names have the last dot of an absolute name.
  const hostname = (GLib.hostnameToAscii(name) ?? name).replace(/(?<=.)\.$/, '')
  return literal ?? new Gio.NetworkAddress({ hostname, port })
}

export class Security {
  readonly #serverName: string | undefined
  readonly #identity: Gio.SocketConnectable | undefined
  readonly #certificate: Gio.TlsCertificate | undefined
  readonly #database: Gio.TlsDatabase | undefined
  readonly #protocols: string[]
  readonly #verifies: boolean
  readonly #asksForCertificate: boolean
  readonly #pins: string[] | undefined
  readonly #requirements: Requirements

  /** A client names the server that it expects. */
  constructor(protocol: Protocol, options: OptionReader, server?: { name: string; port: number }) {
    requireBackend(protocol)
    checkPolicyAllows(protocol)
    const { label } = options
    const ca = options.raw('ca')
    this.#protocols = protocolsOf(options)
    this.#requirements = requirementsOf(protocol, options)
    this.#pins = options.strings('pins')?.map((pin) => checkedPin(options.subject('pins'), pin))
    this.#asksForCertificate =
      server !== undefined || (options.get('requestCert', 'boolean') ?? false)
    this.#verifies =
      (options.get('rejectUnauthorized', 'boolean') ?? true) && this.#asksForCertificate
    this.#certificate = loadCertificate(label, {
      cert: options.raw('cert'),
      key: options.raw('key'),
      passphrase: options.secret('passphrase'),
    })
    this.#database =
      ca === undefined ? undefined : loadDatabase(label, ca, server ? 'server' : 'client')

    if (server) {
      this.#serverName = server.name
      this.#identity = identityOf(server.name, server.port)
      this.#database ??= Gio.TlsBackend.getDefault().getDefaultDatabase()
    } else if (!this.#certificate) {
      throw new TypeError(`${label}: a server needs "cert" and "key"`)
    } else if (this.#pins && !this.#asksForCertificate) {
      throw new TypeError(`${label}: "pins" needs "requestCert"`)
    } else if (this.#verifies && !this.#database) {
      throw new TypeError(
        `${label}: "requestCert" needs "ca"; to go by "pins" alone, set "rejectUnauthorized" to false`,
      )
    }
  }

  /** How many free descriptors `open` needs. The backend reads the CAs anew for each connection. */
  get descriptors(): number {
    return this.#database ? 1 : 0
  }

  /** A connection that is ready for its handshake. */
  open(base: Gio.IOStream): Gio.TlsConnection
  open(base: Gio.DatagramBased): Gio.DtlsConnection
  open(base: Gio.IOStream | Gio.DatagramBased): SecureConnection {
    requireDescriptors('Reading the trusted CAs', this.descriptors)
    const connection = sockets.newConnection(
      base,
      this.#database,
      this.#certificate,
      this.#identity,
    )
    sockets.limitHandshakes(connection)
    if (this.#protocols.length > 0) connection.setAdvertisedProtocols(this.#protocols)
    if (connection instanceof Gio.TlsServerConnection && this.#asksForCertificate) {
      const { REQUIRED, REQUESTED } = Gio.TlsAuthenticationMode
      connection.authenticationMode = this.#verifies || this.#pins ? REQUIRED : REQUESTED
    }
    return connection
  }

  /** Shakes hands. Throws a PeerRefusedError unless the peer meets every demand. */
  async shakeHands(connection: SecureConnection, signal: AbortSignal): Promise<ConnectionInfo> {
    let refusal: Error | undefined
    // The handler stays, for renegotiations. Both kinds of connection have this signal.
    ;(connection as Gio.TlsConnection).connect('accept-certificate', (certificate, flags) => {
      refusal = this.#refusal(this.#faultsOf(certificate, flags))
      return refusal === undefined
    })
    try {
      await connection.handshakeAsync(GLib.PRIORITY_DEFAULT, signal)
    } catch (error) {
      throw refusal ?? error
    }
    return this.verify(connection)
  }

  /** Gio skips `accept-certificate` for a resumed session, and for a chain that it finds valid. */
  verify(connection: SecureConnection): ConnectionInfo {
    const info = connectionInfo(connection)
    const faults = this.#faultsOf(info.peerCertificates[0], connection.getPeerCertificateErrors())
    const refusal = this.#refusal(faults.length > 0 ? faults : this.#requirements(info))
    if (refusal) throw refusal
    return info
  }

  #refusal(faults: Fault[]): Error | undefined {
    const peer = this.#serverName ? `The server ${this.#serverName}` : 'The client'
    return faults.length > 0 ? new PeerRefusedError(peer, faults) : undefined
  }

  #faultsOf(certificate: Gio.TlsCertificate | undefined, flags: number): Fault[] {
    if (!this.#verifies && !this.#pins) return []
    if (!certificate) return [['no-certificate', 'it sent no certificate']]
    try {
      return this.#faultsOfChain(certificate, flags)
    } catch {
      // GnuTLS reads some certificates and keys that Node does not.
      return [['invalid', 'its certificate cannot be read']]
    }
  }

  #faultsOfChain(certificate: Gio.TlsCertificate, flags: number): Fault[] {
    const leaf = new X509Certificate(certificate.certificate ?? '')
    const peer = this.#identity ? 'server' : 'client'
    const faults = this.#verifies
      ? [...faultsOfFlags(flags, leaf, this.#serverName), ...faultsOfPurpose(leaf, peer)]
      : []
    if (this.#verifies && this.#database && faults.length === 0)
      faults.push(...faultsOfIssuers(certificate, leaf, this.#database, peer))
    const matches = this.#pins && pinsOf(leaf)
    if (matches && !matches.some((pin) => this.#pins?.includes(pin)))
      faults.push(['pin', `its certificate (${matches[0]}) matches none of the pins`])
    return faults
  }
}
