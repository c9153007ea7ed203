// Chains of a root, an intermediate and a leaf, each of which departs from a sound one in one way.
import { make } from './certificates.mjs'

const CA = { basicConstraints: 'critical,CA:TRUE', keyUsage: 'keyCertSign' }
const SOUND = { root: CA, intermediate: CA, leaf: { subjectAltName: 'DNS:localhost,IP:127.0.0.1' } }
const LEVELS = Object.keys(SOUND)
const CAS = ['root', 'intermediate']
const BOTH = ['server', 'client']

/**
 * By name: `{ root, intermediate, leaf }` with changes to each recipe, `sent` and `trusted` to choose
 * the certificates, `servername`, and in `good` the roles in which it must be accepted.
 */
export const CHAINS = { 'a sound chain': { good: BOTH } }

function extension(levels, name, value, more) {
  for (const level of levels)
    CHAINS[
      `${level}: ${name}=${value?.replaceAll('\n', ' ') ?? '(none)'}${more?.servername ? ` as ${more.servername}` : ''}`
    ] = { [level]: { set: { [name]: value } }, ...more }
}

function recipe(name, changes, more) {
  for (const level of LEVELS) CHAINS[`${level}: ${name}`] = { [level]: changes, ...more }
}

extension(LEVELS, 'extendedKeyUsage', 'serverAuth', { good: ['server'] })
extension(LEVELS, 'extendedKeyUsage', 'clientAuth', { good: ['client'] })
extension(LEVELS, 'extendedKeyUsage', 'critical,serverAuth,clientAuth', { good: BOTH })
extension(LEVELS, 'extendedKeyUsage', 'emailProtection')
extension(LEVELS, 'extendedKeyUsage', 'anyExtendedKeyUsage')
extension(LEVELS, 'nsCertType', 'email,emailCA')
extension(['leaf'], 'nsCertType', 'server', { good: ['server'] })
extension(['leaf'], 'keyUsage', 'digitalSignature', { good: BOTH })
for (const usage of ['keyCertSign', 'nonRepudiation', 'keyEncipherment'])
  extension(['leaf'], 'keyUsage', usage)
extension(CAS, 'keyUsage', 'digitalSignature')
extension(CAS, 'keyUsage', undefined, { good: BOTH })
extension(CAS, 'basicConstraints', 'CA:FALSE')
extension(CAS, 'basicConstraints', undefined)
extension(['root'], 'basicConstraints', 'critical,CA:TRUE,pathlen:0')
extension(['root'], 'basicConstraints', 'critical,CA:TRUE,pathlen:1', { good: BOTH })
extension(['intermediate'], 'basicConstraints', 'critical,CA:TRUE,pathlen:0', { good: BOTH })
extension(['leaf'], 'basicConstraints', 'CA:TRUE')
extension(CAS, 'nameConstraints', 'critical,permitted;DNS:localhost', { good: BOTH })
for (const names of [
  'permitted;DNS:other.test',
  'excluded;DNS:localhost',
  'excluded;IP:127.0.0.0/255.0.0.0',
  'permitted;IP:10.0.0.0/255.0.0.0',
])
  extension(CAS, 'nameConstraints', `critical,${names}`)
for (const critical of ['critical,', ''])
  extension(CAS, 'nameConstraints', `${critical}permitted;dirName:other\n[other]\nO=other`)
extension(['intermediate'], 'nameConstraints', 'permitted;dirName:leaf\n[leaf]\nCN=LEAF', {
  good: BOTH,
})
extension(CAS, 'nameConstraints', 'excluded;dirName:leaf\n[leaf]\nCN=leaf')
extension(CAS, 'nameConstraints', 'excluded;dirName:other\n[other]\nO=other')
extension(LEVELS, '1.2.3.4', 'critical,ASN1:NULL')
extension(['leaf'], '1.2.3.4', 'ASN1:NULL', { good: BOTH })

recipe('expired', { dates: ['20200101000000Z', '20200201000000Z'] })
recipe('not yet valid', { dates: ['20900101000000Z', '20900201000000Z'] })
recipe('RSA with 768 bits', { type: 'rsa768' })
recipe('RSA with 1,024 bits', { type: 'rsa1024' })
recipe('SHA-1', { digest: 'sha1' })
CHAINS['root: SHA-1'].good = BOTH
CHAINS['leaf: MD5'] = { intermediate: { type: 'rsa' }, leaf: { digest: 'md5' } }

extension(['leaf'], 'subjectAltName', 'DNS:*.a.test', { servername: 'b.a.test', good: BOTH })
for (const [names, servername] of [
  ['DNS:*.a.test', 'a.test'],
  ['DNS:*.a.test', 'c.b.a.test'],
  ['DNS:*.test', 'a.test'],
  ['DNS:*', 'a'],
  ['DNS:b*.a.test', 'bc.a.test'],
  ['DNS:b.*.test', 'b.a.test'],
  ['DNS:*.a.test', 'xn--bcher-kva.a.test'],
  ['DNS:other.test', 'leaf'],
  ['IP:10.0.0.1', 'leaf'],
  ['email:a@b.test', 'leaf'],
  [undefined, 'leaf'],
  ['DNS:127.0.0.1'],
  ['DNS:*.0.0.1'],
  ['IP:127.0.0.2'],
  ['IP:::ffff:127.0.0.1'],
])
  extension(['leaf'], 'subjectAltName', names, { servername })

const NAMELESS = { set: { subjectAltName: undefined } }
Object.assign(CHAINS, {
  'an IP address as the common name': { leaf: { ...NAMELESS, name: '127.0.0.1' } },
  'a common name outside the name constraints': {
    intermediate: { set: { nameConstraints: 'critical,permitted;DNS:other.test' } },
    leaf: { ...NAMELESS, name: 'a.test' },
    servername: 'a.test',
  },
  'a wildcard over an excluded name': {
    intermediate: { set: { nameConstraints: 'critical,excluded;DNS:b.a.test' } },
    leaf: { set: { subjectAltName: 'DNS:*.a.test' } },
    servername: 'b.a.test',
  },
  'a missing intermediate': { sent: [] },
  'the root sent along': { sent: ['intermediate', 'root'], good: BOTH },
  'issuers out of order': { sent: ['root', 'intermediate'], good: BOTH },
  'an unrelated extra certificate': { sent: ['stranger', 'intermediate'], good: BOTH },
  'an unknown root': { sent: ['intermediate', 'root'], trusted: ['stranger'] },
  'a trusted intermediate that is not sent': {
    sent: [],
    trusted: ['root', 'intermediate'],
    good: BOTH,
  },
  'only the intermediate trusted': { trusted: ['intermediate'] },
  'only the leaf trusted': { trusted: ['leaf'] },
  'an unknown self-signed leaf': { selfSigned: true, sent: [] },
  'a trusted self-signed leaf': { selfSigned: true, sent: [], trusted: ['leaf'], good: BOTH },
  'a trusted self-signed leaf that has expired': {
    ...CHAINS['leaf: expired'],
    ...{ selfSigned: true, sent: [], trusted: ['leaf'] },
  },
  'an expired root beside its renewal': { trusted: ['expiredRoot', 'root'], good: BOTH },
  'an expired copy of the root sent along': { sent: ['intermediate', 'expiredRoot'], good: BOTH },
  'an e-mail intermediate behind a forged copy without that limit': {
    ...CHAINS['intermediate: extendedKeyUsage=emailProtection'],
    sent: ['forgery', 'intermediate'],
  },
  'an e-mail intermediate behind an expired copy without that limit': {
    ...CHAINS['intermediate: extendedKeyUsage=emailProtection'],
    sent: ['expiredIntermediate', 'intermediate'],
  },
  'an e-mail root behind a copy without that limit': {
    ...CHAINS['root: extendedKeyUsage=emailProtection'],
    sent: ['intermediate', 'freeRoot'],
  },
})

const made = new Map()

/** Certificates of one level and key type share their key, so most chains need only one new one. */
function issue(level, { set, name = level, ...changes } = {}, signer = undefined) {
  const extensions = Object.entries({ ...SOUND[level], ...set })
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`))
    .concat('')
    .join('\n')
  const keyId = `${level} ${changes.type}`
  const id = JSON.stringify([name, extensions, changes, signer?.key])
  if (!made.has(id))
    made.set(id, make(name, { extensions, ...changes, signer, keyOf: made.get(keyId) }))
  if (!made.has(keyId)) made.set(keyId, made.get(id))
  return made.get(id)
}

/** `{ cert, key, ca }` of one of the chains. */
export function chain(name) {
  const { sent = ['intermediate'], trusted = ['root'], selfSigned, ...changes } = CHAINS[name]
  const root = issue('root', changes.root)
  const intermediate = issue('intermediate', changes.intermediate, root)
  const leaf = issue('leaf', changes.leaf, selfSigned ? undefined : intermediate)
  const { root: expired } = CHAINS['root: expired']
  const all = {
    root: () => root,
    intermediate: () => intermediate,
    leaf: () => leaf,
    stranger: () => issue('root', { name: 'stranger', type: 'rsa' }),
    freeRoot: () => issue('root'),
    expiredRoot: () => issue('root', expired),
    expiredIntermediate: () => issue('intermediate', expired, root),
    forgery: () => issue('intermediate', {}, issue('root', { type: 'rsa' })),
  }
  const pemOf = (names) => names.map((each) => all[each]().cert).join('')
  return { cert: pemOf(['leaf', ...sent]), key: leaf.key, ca: pemOf(trusted) }
}
