/** OpenSSL's TRUSTED CERTIFICATE may say what it is not trusted for. Node and GnuTLS skip that. */
import { SEQUENCE, valuesOf } from './der'
import type { Role } from './handshake-threads'
import type { Block } from './pem'

const REJECTED_USES = 0xa0
/** The object identifiers of extended key usages, in DER. */
const USES = { server: '2b06010505070301', client: '2b06010505070302', any: '551d2500' }

/** Whether the CA's trust settings allow it to verify a peer in that role. */
export function mayVouchFor(peer: Role, { label, data }: Block): boolean {
  if (label !== 'TRUSTED CERTIFICATE') return true
  const values = valuesOf(Buffer.from(data.toString().replace(/^-----.*/gm, ''), 'base64'))
  const settings = values && valuesOf(values[1]?.contents ?? Buffer.alloc(0))
  if (!settings) return false
  const isListedIn = (tag: number): boolean | undefined => {
    const list = settings.find((setting) => setting.tag === tag)
    const uses = list && (valuesOf(list.contents) ?? [])
    return uses?.some(({ contents }) => [USES[peer], USES.any].includes(contents.toString('hex')))
  }
  return isListedIn(REJECTED_USES) !== true && isListedIn(SEQUENCE) !== false
}
