/** Says in words what is wrong with a peer's certificate. */
import type { X509Certificate } from 'node:crypto'
import { Gio } from '#namespaces'
import type { Fault } from './refusal'

export function oneLine(name: string | undefined): string {
  return name?.replaceAll('\n', ', ') ?? 'no name'
}

/** The faults behind Gio's flags. `name` is the one that was expected. */
export function faultsOfFlags(flags: number, leaf: X509Certificate, name = ''): Fault[] {
  if (flags === 0) return []
  const { UNKNOWN_CA, BAD_IDENTITY, EXPIRED, NOT_ACTIVATED, REVOKED, INSECURE } =
    Gio.TlsCertificateFlags
  const its = 'its certificate'
  const issuer = `a certificate of its chain`
  const expired = Date.parse(leaf.validTo) < Date.now()
  const early = Date.parse(leaf.validFrom) > Date.now()
  const names = oneLine(leaf.subjectAltName ?? leaf.subject)
  const known: [number, ...Fault][] = [
    [UNKNOWN_CA, 'unknown-ca', `${its} is from an unknown CA (${oneLine(leaf.issuer)})`],
    [
      BAD_IDENTITY,
      'wrong-name',
      `${its} has the wrong name: it is for ${names}, not for "${name}"`,
    ],
    [EXPIRED, 'expired', expired ? `${its} expired on ${leaf.validTo}` : `${issuer} has expired`],
    [
      NOT_ACTIVATED,
      'not-yet-valid',
      early ? `${its} is not valid before ${leaf.validFrom}` : `${issuer} is not valid yet`,
    ],
    [REVOKED, 'revoked', `${its} has been revoked`],
    [INSECURE, 'insecure', `${its} relies on an insecure algorithm`],
  ]
  const faults = known.filter(([flag]) => flags & flag).map(([, ...fault]) => fault)
  return faults.length > 0 ? faults : [['invalid', `${its} or its chain is invalid`]]
}
