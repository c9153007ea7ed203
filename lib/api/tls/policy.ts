/** The process-wide policy: glib-networking takes one GnuTLS priority string, once. */
import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { GObject, Gio } from '#namespaces'
import { type Protocol, requireBackend } from '../../overrides/gio/sockets/tls-backend'
import { getGType } from '../../runtime'
import { type Algorithms, sockets } from '../../seam'
import { OptionReader, didYouMean } from '../../support'
import { type Version, rankOf, versionOption } from './versions'

/** Each list holds all that may be used, by GnuTLS's names (`gnutls-cli --list`). */
export interface TlsPolicy {
  /** DTLS 1.0 counts as TLS 1.1, and DTLS 1.2 as TLS 1.2; so `TLSv1.3` turns DTLS off. */
  minVersion?: Version
  maxVersion?: Version
  /** Such as `AES-256-GCM` and `CHACHA20-POLY1305`. */
  ciphers?: readonly string[]
  /** Such as `ECDHE-ECDSA`. They apply up to TLS 1.2; `groups` applies to all versions. */
  keyExchanges?: readonly string[]
  /** Such as `AEAD` and `SHA1`. */
  macs?: readonly string[]
  /** Such as `X25519` and `SECP256R1`. */
  groups?: readonly string[]
}

const LABEL = 'setTlsPolicy'
const VARIABLE = 'G_TLS_GNUTLS_PRIORITY'
const LISTS = ['ciphers', 'keyExchanges', 'macs', 'groups'] as const

let versionsLeft: string[] | undefined

function configuredDefault(): string[] {
  const path = sockets.gnuTlsConfigFile()
  const text = path !== undefined && existsSync(path) ? readFileSync(path, 'utf8') : ''
  return /^\s*default-priority-string\s*=\s*(\S+)/m.exec(text)?.slice(1) ?? []
}

/** The priority string in force without a policy. Ours replaces it, so it must include it. */
function currentPriority(): [text: string, enabled: Algorithms] {
  const own = process.env[VARIABLE]
  // GnuTLS does not tell its default string, but does tell what that enables.
  const expected = own === undefined ? sockets.expandPriority('%COMPAT', true) : undefined
  const defaults = [...configuredDefault(), '@SYSTEM', 'NORMAL'].map((text) => `${text}:%COMPAT`)
  for (const text of own === undefined ? defaults : [own]) {
    const enabled = sockets.expandPriority(text, false)
    if (enabled && (own !== undefined || isDeepStrictEqual(enabled, expected)))
      return [text, enabled]
  }
  throw new Error(
    own === undefined
      ? `${LABEL}: the system's default priority string is not known; state it in ${VARIABLE}`
      : `${LABEL}: GnuTLS does not accept "${own}", the priority string in ${VARIABLE}`,
  )
}

function checkNotTooLate(): void {
  const backend = GObject.typeName(getGType(Gio.TlsBackend.getDefault()))
  if (backend !== 'GTlsBackendGnutls')
    throw new Error(`${LABEL} needs glib-networking's GnuTLS backend; this is ${String(backend)}`)
  if (!sockets.isBackendConfigured()) return
  throw new Error(`${LABEL} is too late: call it once, before the first TLS or DTLS connection`)
}

function namesToKeep(options: OptionReader, kind: string, known: string[]): string[] | undefined {
  return options.strings(kind)?.map((given) => {
    const name = known.find((each) => each.toUpperCase() === given.toUpperCase())
    if (name !== undefined) return name
    const advice = didYouMean(given, known) || `; the names are ${known.join(', ')}`
    throw new RangeError(`${options.subject(kind)} has the unknown name "${given}"${advice}`)
  })
}

/** The keywords that remove what is not wanted. Nothing is ever added, so nothing can widen. */
function removals(kind: string, enabled: string[], wanted: (name: string) => boolean): string[] {
  if (!enabled.some(wanted)) {
    const allowed = enabled.join(', ')
    throw new RangeError(`${LABEL} leaves none of the ${kind} that the system allows: ${allowed}`)
  }
  const prefix = kind === 'versions' ? 'VERS-' : kind === 'groups' ? 'GROUP-' : ''
  return enabled.filter((name) => !wanted(name)).map((name) => `-${prefix}${name}`)
}

/**
 * Restricts what every TLS and DTLS connection of Gio in this process offers and accepts. It only
 * takes away from the system's default, or from `G_TLS_GNUTLS_PRIORITY` if that is set. Call it
 * once, before the first connection.
 *
 * @example
 * setTlsPolicy({ minVersion: 'TLSv1.2', macs: ['AEAD'] })
 */
export function setTlsPolicy(policy: TlsPolicy): void {
  const options = new OptionReader(LABEL, policy, ['minVersion', 'maxVersion', ...LISTS])
  const [least, most] = [versionOption(options, 'minVersion'), versionOption(options, 'maxVersion')]
  requireBackend('TLS')
  checkNotTooLate()
  const [current, enabled] = currentPriority()
  const known = sockets.knownAlgorithms()
  const inRange = (name: string): boolean =>
    (!least || rankOf(name) >= rankOf(least)) && (!most || rankOf(name) <= rankOf(most))
  const keywords = LISTS.flatMap((kind) => {
    const kept = namesToKeep(options, kind, known[kind])
    return kept ? removals(kind, enabled[kind], (name) => kept.includes(name)) : []
  })
  const priority = [current, ...removals('versions', enabled.versions, inRange), ...keywords]
  const result = sockets.expandPriority(priority.join(':'), false)
  if (!result) throw new RangeError(`${LABEL}: no cipher suite meets all of this policy`)

  // Child processes would inherit the variable, so it is set only while the backend reads it.
  const before = process.env[VARIABLE]
  process.env[VARIABLE] = priority.join(':')
  sockets.configureBackend()
  if (before === undefined) Reflect.deleteProperty(process.env, VARIABLE)
  else process.env[VARIABLE] = before
  versionsLeft = result.versions
}

/** Throws if the policy rules the protocol out. GnuTLS's own error names no cause. */
export function checkPolicyAllows(protocol: Protocol): void {
  if (versionsLeft?.some((name) => name.startsWith(protocol)) === false)
    throw new Error(`${protocol} is turned off: ${LABEL} has left no version of it`)
}
