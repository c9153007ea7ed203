/** Reads the parts of a certificate that Node's X509Certificate does not show. */
import type { X509Certificate } from 'node:crypto'
import { type DerValue, SEQUENCE, valuesOf } from './der'

/** Object identifiers, in DER. */
export const KEY_USAGE = '551d0f'
export const NETSCAPE_TYPE = '6086480186f8420101'
const NAME_CONSTRAINTS = '551d1e'

const TAGS = { extensions: 0xa3, permitted: 0xa0, excluded: 0xa1, directoryName: 0xa4 }

function partsOf(value: DerValue | undefined): DerValue[] {
  return (value && valuesOf(value.contents)) ?? []
}

function fieldsOf(certificate: X509Certificate): DerValue[] {
  return partsOf(partsOf(valuesOf(certificate.raw)?.[0])[0])
}

function extensionOf(certificate: X509Certificate, id: string): DerValue | undefined {
  const [list] = partsOf(fieldsOf(certificate).find(({ tag }) => tag === TAGS.extensions))
  const extension = partsOf(list)
    .map(partsOf)
    .find(([name]) => name?.contents.toString('hex') === id)
  return partsOf(extension?.at(-1))[0]
}

/** The first eight bits of an extension that is a bit string; undefined if there is none. */
export function bitsOf(certificate: X509Certificate, id: string): number | undefined {
  const value = extensionOf(certificate, id)
  // A bit string starts with its count of unused bits.
  return value && (value.contents[1] ?? 0)
}

/** The components of a name, in a form that ignores case, spacing and the kind of string. */
function componentsOf(name: DerValue | undefined): string[] {
  const plain = ([id, value]: DerValue[]): string => {
    const text = String(value?.contents).replaceAll('\0', '').replace(/\s+/g, ' ')
    return `${String(id?.contents.toString('hex'))}=${text.trim().toLowerCase()}`
  }
  return partsOf(name).map((set) => partsOf(set).map(partsOf).map(plain).sort().join('+'))
}

/** Whether the CA's constraints on directory names allow the certificate's subject. */
export function allowsSubject(ca: X509Certificate, certificate: X509Certificate): boolean {
  const lists = partsOf(extensionOf(ca, NAME_CONSTRAINTS))
  if (lists.length === 0) return true
  // It follows the signature's algorithm, the issuer and the dates.
  const subject = componentsOf(fieldsOf(certificate).filter(({ tag }) => tag === SEQUENCE)[3])
  const matchesIn = (list: number): boolean[] =>
    partsOf(lists.find(({ tag }) => tag === list))
      .map((subtree) => partsOf(subtree)[0])
      .filter((base) => base?.tag === TAGS.directoryName)
      .map((base) => componentsOf(partsOf(base)[0]).every((part, at) => part === subject[at]))
  const permitted = matchesIn(TAGS.permitted)
  const isPermitted = permitted.length === 0 || permitted.includes(true)
  return subject.length === 0 || (isPermitted && !matchesIn(TAGS.excluded).includes(true))
}
