/** Turns `cert`, `key` and `ca` into Gio's objects. GLib alone would miss a wrong key or order. */
import { type KeyObject, X509Certificate, createPrivateKey } from 'node:crypto'
import { Gio } from '#namespaces'
import { sockets } from '../../seam'
import type { Role } from './handshake-threads'
import { type Block, blocksOf } from './pem'
import { mayVouchFor } from './trust-settings'

const MOST_CACHED_DATABASES = 16
const DER_KEY_TYPES = ['pkcs8', 'pkcs1', 'sec1'] as const

function labelsOf(blocks: Block[]): string {
  return [...new Set(blocks.map(({ label }) => label))].join(', ')
}

function certificatesIn(subject: string, blocks: Block[]): X509Certificate[] {
  const found = blocks.filter(({ label }) => label?.endsWith('CERTIFICATE') ?? true)
  if (found.length === 0)
    throw new TypeError(
      `${subject} holds no certificate${blocks[0] ? `, only: ${labelsOf(blocks)}` : ''}`,
    )
  return found.map(({ data, label }, index) => {
    try {
      return new X509Certificate(data)
    } catch (cause) {
      const problem = label
        ? `certificate ${index + 1} is damaged`
        : 'it is no DER certificate (for PKCS#12, pass Gio.TlsCertificate.newFromPkcs12())'
      throw new TypeError(`${subject} cannot be read: ${problem}`, { cause })
    }
  })
}

function keyIn(subject: string, blocks: Block[], passphrase: string | undefined): KeyObject {
  const [block, another] = blocks.filter(({ label }) => label?.endsWith('PRIVATE KEY') ?? true)
  if (!block) throw new TypeError(`${subject} holds no private key, only: ${labelsOf(blocks)}`)
  if (another) throw new TypeError(`${subject} holds more than one private key`)
  const { data: key, label } = block
  const forms = label ? [{}] : DER_KEY_TYPES.map((type) => ({ format: 'der' as const, type }))
  let cause: unknown
  for (const form of forms) {
    try {
      return createPrivateKey({ key, passphrase, ...form })
    } catch (error) {
      cause ??= error
    }
  }
  if (!isEncrypted(block))
    throw new TypeError(`${subject} is damaged, or no PKCS#1, PKCS#8 or SEC1 key`, { cause })
  const problem = passphrase === undefined ? 'pass it as "passphrase"' : '"passphrase" is wrong'
  throw new TypeError(`${subject} is encrypted and needs its password: ${problem}`, { cause })
}

function isEncrypted({ data }: Block): boolean {
  if (typeof data === 'string') return /^(-----BEGIN ENCRYPTED|Proc-Type:.*ENCRYPTED)/m.test(data)
  try {
    createPrivateKey({ key: data, format: 'der', type: 'pkcs8' })
    return false
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'ERR_MISSING_PASSPHRASE'
  }
}

/** The leaf and its issuers in order. Given anything else, GLib silently sends only the leaf. */
function chainOf(leaf: X509Certificate, all: X509Certificate[]): X509Certificate[] {
  const rest = all.filter(({ raw }) => !raw.equals(leaf.raw))
  const issuer = rest.find((candidate) => leaf.checkIssued(candidate))
  return issuer ? [leaf, ...chainOf(issuer, rest)] : [leaf]
}

/** The certificate to present, with its key and chain. */
export function loadCertificate(
  label: string,
  { cert, key, passphrase }: { cert?: unknown; key?: unknown; passphrase?: string },
): Gio.TlsCertificate | undefined {
  if (cert === undefined && key === undefined) return undefined
  if (cert instanceof Gio.TlsCertificate && key === undefined) {
    if (cert.privateKey?.length || cert.privateKeyPkcs11Uri) return cert
    throw new TypeError(`${label}: the Gio.TlsCertificate in "cert" has no private key`)
  }
  if (cert === undefined) throw new TypeError(`${label}: "key" needs "cert"`)
  const blocks = blocksOf(`${label}: "cert"`, cert)
  const certificates = certificatesIn(`${label}: "cert"`, blocks)
  const included = blocks.filter((block) => block.label?.endsWith('PRIVATE KEY'))
  if (key === undefined && included.length === 0)
    throw new TypeError(`${label}: "cert" holds no private key; pass it as "key"`)
  const subject = `${label}: ${key === undefined ? 'the key in "cert"' : '"key"'}`
  const privateKey = keyIn(
    subject,
    key === undefined ? included : blocksOf(subject, key),
    passphrase,
  )
  const leaf = certificates.find((certificate) => certificate.checkPrivateKey(privateKey))
  if (!leaf) {
    const names = certificates.map((each) => each.subject?.replaceAll('\n', ', ')).join('; ')
    throw new TypeError(`${subject} does not match the certificate (${names})`)
  }
  const keyPem = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString()
  try {
    return Gio.TlsCertificate.newFromPem(chainOf(leaf, certificates).join('') + keyPem, -1)
  } catch (cause) {
    const kind = privateKey.asymmetricKeyDetails?.namedCurve ?? privateKey.asymmetricKeyType
    const problem = `the TLS backend does not support this certificate or its ${String(kind)} key`
    throw new TypeError(`${label}: ${problem}`, { cause })
  }
}

/** Each holds a descriptor until it is collected, so connections with the same CAs share one. */
const databases = new Map<string, Gio.TlsDatabase>()

const contents = new WeakMap<Gio.TlsDatabase, X509Certificate[]>()

function newDatabase(certificates: X509Certificate[]): Gio.TlsDatabase {
  const database = sockets.newDatabase(certificates.join(''))
  contents.set(database, certificates)
  return database
}

/** What a database trusts, if `loadDatabase` made it. */
export function certificatesOf(database: Gio.TlsDatabase): X509Certificate[] | undefined {
  return contents.get(database)
}

/** A database that trusts only these CAs, for verifying a peer in that role. */
export function loadDatabase(label: string, ca: unknown, peer: Role): Gio.TlsDatabase {
  if (ca instanceof Gio.TlsDatabase) return ca
  const subject = `${label}: "ca"`
  const all = blocksOf(subject, ca)
  const blocks = all.filter((block) => mayVouchFor(peer, block))
  if (blocks.length === 0 && all.length > 0)
    throw new TypeError(`${subject} holds no certificate whose trust settings allow ${peer}s`)
  const id = blocks.map(({ data }) => data.toString('base64')).join()
  const database = databases.get(id) ?? newDatabase(certificatesIn(subject, blocks))
  databases.delete(id)
  databases.set(id, database)
  const [oldest = ''] = databases.keys()
  if (databases.size > MOST_CACHED_DATABASES) databases.delete(oldest)
  return database
}
