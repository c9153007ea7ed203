import { type X509Certificate, createHash } from 'node:crypto'
import { outOfRange } from '../../support'

/** Gives the spelling that `pinsOf` uses. */
export function checkedPin(subject: string, pin: string): string {
  const [, base64] = /^sha256\/\/?([A-Za-z0-9+/]{43})=?$/.exec(pin.trim()) ?? []
  // curl writes two slashes, and the digest may itself begin with one.
  if (base64 !== undefined) return `sha256/${base64}=`
  const hex = pin.trim().replaceAll(':', '')
  if (/^[\da-f]{64}$/i.test(hex)) return hex.toLowerCase()
  throw outOfRange(subject, '"sha256/" and 44 characters of base64, or 64 hexadecimal digits', pin)
}

/** The pins that a certificate matches. */
export function pinsOf(certificate: X509Certificate): [publicKey: string, fingerprint: string] {
  const publicKey = certificate.publicKey.export({ type: 'spki', format: 'der' })
  return [
    `sha256/${createHash('sha256').update(publicKey).digest('base64')}`,
    createHash('sha256').update(certificate.raw).digest('hex'),
  ]
}
