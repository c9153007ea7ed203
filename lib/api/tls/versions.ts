import { type OptionReader, outOfRange } from '../../support'

export type TlsVersion = 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3'
export type DtlsVersion = 'DTLSv1' | 'DTLSv1.2'
export type Version = TlsVersion | DtlsVersion

/** A DTLS version ranks with the TLS version that it is derived from. */
const VERSIONS = [
  { name: 'TLSv1', rank: 10, gio: 2, gnuTls: 'TLS1.0' },
  { name: 'TLSv1.1', rank: 11, gio: 3, gnuTls: 'TLS1.1' },
  { name: 'TLSv1.2', rank: 12, gio: 4, gnuTls: 'TLS1.2' },
  { name: 'TLSv1.3', rank: 13, gio: 5, gnuTls: 'TLS1.3' },
  { name: 'DTLSv1', rank: 11, gio: 201, gnuTls: 'DTLS1.0' },
  { name: 'DTLSv1.2', rank: 12, gio: 202, gnuTls: 'DTLS1.2' },
] as const

export function versionOption(options: OptionReader, option: string): Version | undefined {
  const value = options.raw(option)
  const found = VERSIONS.find(({ name }) => name === value)
  if (found || value === undefined) return found?.name
  throw outOfRange(
    options.subject(option),
    `one of ${VERSIONS.map(({ name }) => name).join(', ')}`,
    value,
  )
}

/** Orders versions, by our names or GnuTLS's. Those too old to have a name here come first. */
export function rankOf(version: string): number {
  return VERSIONS.find(({ name, gnuTls }) => name === version || gnuTls === version)?.rank ?? 0
}

/** The name of a Gio.TlsProtocolVersion. */
export function versionName(version: number): Version | undefined {
  return VERSIONS.find(({ gio }) => gio === version)?.name
}
