/** What glib-networking does not check in a chain: purposes, and constraints on directory names. */
import { X509Certificate } from 'node:crypto'
import { Gio } from '#namespaces'
import { oneLine } from './certificate-faults'
import { certificatesOf } from './credentials'
import { KEY_USAGE, NETSCAPE_TYPE, allowsSubject, bitsOf } from './extensions'
import type { Role } from './handshake-threads'
import { chainFrom } from './info'
import type { Fault } from './refusal'

const ANY_PURPOSE = '2.5.29.37.0'
const [SIGNS, ENCIPHERS_KEYS, AGREES_ON_KEYS] = [0x80, 0x20, 0x08]

/** The extended key usage that a role needs, and the bits of which it needs one. */
const NEEDS = {
  server: {
    purpose: '1.3.6.1.5.5.7.3.1',
    [KEY_USAGE]: SIGNS | ENCIPHERS_KEYS | AGREES_ON_KEYS,
    [NETSCAPE_TYPE]: 0x40,
  },
  client: {
    purpose: '1.3.6.1.5.5.7.3.2',
    [KEY_USAGE]: SIGNS | AGREES_ON_KEYS,
    [NETSCAPE_TYPE]: 0x80,
  },
}

/** An extension that is left out allows everything. */
function hasPurpose(certificate: X509Certificate, peer: Role): boolean {
  const usages: string[] | undefined = certificate.keyUsage
  return !usages || usages.includes(NEEDS[peer].purpose) || usages.includes(ANY_PURPOSE)
}

/** The faults of the peer's own certificate. */
export function faultsOfPurpose(leaf: X509Certificate, peer: Role): Fault[] {
  const hasBits = ([KEY_USAGE, NETSCAPE_TYPE] as const).every(
    (id) => (bitsOf(leaf, id) ?? 0xff) & NEEDS[peer][id],
  )
  if (hasBits && hasPurpose(leaf, peer)) return []
  return [['wrong-purpose', `its certificate is not meant for ${peer}s`]]
}

function parsed(certificate: Gio.TlsCertificate): X509Certificate {
  return new X509Certificate(certificate.certificate ?? '')
}

function isCurrent({ validFrom, validTo }: X509Certificate): boolean {
  return !(Date.now() < Date.parse(validFrom) || Date.now() > Date.parse(validTo))
}

/** The trusted certificates that may have issued this one. Gio's lookup gives one at most. */
function candidatesIn(database: Gio.TlsDatabase, subject: X509Certificate): X509Certificate[] {
  const known = certificatesOf(database)
  if (known) return known
  const certificate = Gio.TlsCertificate.newFromPem(subject.toString(), -1)
  const { NONE } = Gio.TlsDatabaseLookupFlags
  try {
    const issuer: Gio.TlsCertificate | null = database.lookupCertificateIssuer(
      certificate,
      null,
      NONE,
    )
    return issuer ? [parsed(issuer)] : []
  } catch {
    // A subclass need not implement the lookup.
    return []
  }
}

/**
 * Follows signatures from the leaf upwards. A trusted issuer goes before one that the peer sent,
 * which may be a copy with other extensions.
 */
function pathOf(
  leaf: X509Certificate,
  sent: X509Certificate[],
  database: Gio.TlsDatabase,
): { issuers: X509Certificate[]; isAnchored: boolean } {
  const issuers: X509Certificate[] = []
  let isAnchored = false
  for (let last = leaf; ;) {
    const signed = (issuer: X509Certificate): boolean =>
      last.checkIssued(issuer) && isCurrent(issuer) && last.verify(issuer.publicKey)
    const trusted = candidatesIn(database, last).find(signed)
    const next: X509Certificate | undefined =
      trusted ?? (isAnchored ? undefined : sent.find(signed))
    if (trusted) isAnchored = true
    if (!next || [leaf, ...issuers].some(({ raw }) => raw.equals(next.raw))) break
    issuers.push((last = next))
    if (next.subject === next.issuer && trusted) break
  }
  return { issuers, isAnchored }
}

/** The faults of the CAs above a certificate in which Gio has found none. */
export function faultsOfIssuers(
  certificate: Gio.TlsCertificate,
  leaf: X509Certificate,
  database: Gio.TlsDatabase,
  peer: Role,
): Fault[] {
  const sent = chainFrom(certificate).slice(1).map(parsed)
  const { issuers, isAnchored } = pathOf(leaf, sent, database)
  const faults = issuers.flatMap((ca, index): Fault[] => {
    const name = `a CA of its chain (${oneLine(ca.subject)})`
    if (!hasPurpose(ca, peer)) return [['wrong-purpose', `${name} is not meant for ${peer}s`]]
    const below = [leaf, ...issuers.slice(0, index).filter((each) => each.subject !== each.issuer)]
    if (below.every((each) => allowsSubject(ca, each))) return []
    return [['invalid', `${name} may not vouch for that subject`]]
  })
  if (faults.length > 0 || isAnchored || sent.length === 0) return faults.slice(0, 1)
  // Gio shows one issuer for each certificate, and may have verified by way of another that the
  // peer sent. So the chain that was judged here must be valid by itself.
  const { NONE } = Gio.TlsDatabaseVerifyFlags
  const flags = database.verifyChain(certificate, NEEDS[peer].purpose, null, null, NONE)
  return flags ? [['invalid', 'its chain is ambiguous']] : []
}
