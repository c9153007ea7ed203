/** What one connection asks of the version and the cipher suite. */
import type { Protocol } from '../../overrides/gio/sockets/tls-backend'
import { type OptionReader, outOfRange } from '../../support'
import type { ConnectionInfo } from './info'
import type { Fault } from './refusal'
import { rankOf, versionOption } from './versions'

export type Requirements = (info: ConnectionInfo) => Fault[]

const LARGEST_KEY = 256

function matcherOf(options: OptionReader, name: string): RegExp | undefined {
  const patterns = options.strings(name, { mayBeEmpty: name === 'deniedCipherSuites' })
  // Refuse OpenSSL's suite names: they never match, so a deny list would deny nothing.
  const stray = patterns?.find((pattern) => !/^(TLS_|(T|TL|TLS)?\*)[\w*]*$/i.test(pattern))
  if (stray !== undefined) {
    const expected = "IANA's names or patterns, such as TLS_AES_256_GCM_SHA384 or *_CBC_*"
    throw outOfRange(options.subject(name), expected, stray)
  }
  return patterns && new RegExp(`^(${patterns.join('|').replace(/\*+/g, '.*')})$`, 'i')
}

export function requirementsOf(protocol: Protocol, options: OptionReader): Requirements {
  const minVersion = versionOption(options, 'minVersion') ?? `${protocol}v1.2`
  if (protocol === 'DTLS' && rankOf(minVersion) > rankOf('DTLSv1.2'))
    throw outOfRange(options.subject('minVersion'), 'at most DTLSv1.2', minVersion)
  const allowed = matcherOf(options, 'allowedCipherSuites')
  const denied = matcherOf(options, 'deniedCipherSuites')
  const minKeySize = options.integer('minKeySize', 0, 0)
  if (minKeySize > LARGEST_KEY) {
    const expected = "at most 256: it is the size of the cipher's key, not of the certificate's"
    throw outOfRange(options.subject('minKeySize'), expected, minKeySize)
  }

  return ({ version, cipherSuite, cipher, keySize }) => {
    const faults: Fault[] = []
    if (rankOf(version) < rankOf(minVersion))
      faults.push(['version', `${version} is older than "minVersion", ${minVersion}`])
    if (allowed?.test(cipherSuite) === false)
      faults.push(['cipher-suite', `${cipherSuite} is not in "allowedCipherSuites"`])
    else if (denied?.test(cipherSuite))
      faults.push(['cipher-suite', `${cipherSuite} is in "deniedCipherSuites"`])
    if (keySize < minKeySize) {
      const size = `${cipher} has a key of ${keySize} bits`
      faults.push(['key-size', `${size}, and "minKeySize" is ${minKeySize}`])
    }
    return faults
  }
}
