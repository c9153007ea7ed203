// Certificates that openssl makes when they are first asked for.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const KEYS = {
  koblitz: ['ec', '-pkeyopt', 'ec_paramgen_curve:secp256k1'],
  ecdsa: ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'],
  rsa: ['rsa:2048'],
  rsa1024: ['rsa:1024'],
  rsa768: ['rsa:768'],
}
const LOCAL = 'subjectAltName=DNS:localhost,IP:127.0.0.1,IP:::1'
const CA = 'basicConstraints=critical,CA:TRUE\nkeyUsage=keyCertSign'

const RECIPES = {
  root: { extensions: CA },
  otherRoot: { extensions: CA },
  intermediate: { issuer: 'root', extensions: CA },
  ecdsa: { issuer: 'root' },
  rsa: { issuer: 'root', type: 'rsa' },
  koblitz: { issuer: 'root', type: 'koblitz' },
  deep: { issuer: 'intermediate' },
  stranger: { issuer: 'otherRoot' },
  selfSigned: {},
  elsewhere: { issuer: 'root', extensions: 'subjectAltName=DNS:elsewhere.test' },
  expired: { issuer: 'root', dates: ['20200101000000Z', '20200201000000Z'] },
  future: { issuer: 'root', dates: ['20900101000000Z', '20900201000000Z'] },
  client: { issuer: 'root', extensions: `${LOCAL}\nextendedKeyUsage=clientAuth` },
  serverOnly: { issuer: 'root', extensions: `${LOCAL}\nextendedKeyUsage=serverAuth` },
}

const made = new Map()

export function openssl(args, options) {
  return execFileSync('openssl', args, { stdio: 'pipe', ...options })
}

/** `signer` and `keyOf` are certificates: the issuer, and one whose key to use again. */
export function make(name, { issuer, type = 'ecdsa', extensions = LOCAL, dates, ...more }) {
  const { signer = issuer && certificate(issuer), digest = 'sha256', keyOf } = more
  const cwd = temporaryFolder()
  const [certFile, keyFile] = ['cert.pem', 'key.pem'].map((file) => join(cwd, file))
  const [start, end] = dates ?? ['20200101000000Z', '20990101000000Z']
  writeFileSync(join(cwd, 'index'), '')
  writeFileSync(
    join(cwd, 'config'),
    `[ca]\ndefault_ca=own\n[own]\ndatabase=index\nnew_certs_dir=.\nrand_serial=yes\nserial=serial
default_md=${digest}\npolicy=any\nx509_extensions=added\n[any]\ncommonName=supplied\n[added]\n${extensions}\n`,
  )
  const request = ['-new', '-nodes', '-subj', `/CN=${name}`, '-keyout', keyFile, '-out', 'request']
  openssl(['req', ...request, ...(keyOf ? ['-key', keyOf.keyFile] : ['-newkey', ...KEYS[type]])], {
    cwd,
  })
  const signature = signer
    ? ['-cert', signer.certFile, '-keyfile', signer.keyFile]
    : ['-selfsign', '-keyfile', keyFile]
  const fixed = ['-batch', '-notext', '-config', 'config', '-in', 'request', '-out', certFile]
  openssl(['ca', ...fixed, ...signature, '-startdate', start, '-enddate', end], { cwd })
  const [cert, key] = [certFile, keyFile].map((file) => readFileSync(file, 'utf8'))
  return { cert, key, certFile, keyFile }
}

/** `{ cert, key, certFile, keyFile }` of one of the recipes. */
export function certificate(name) {
  if (!made.has(name)) made.set(name, make(name, RECIPES[name]))
  return made.get(name)
}

/** `{ cert, key }`, to spread into options. */
export function identity(name = 'ecdsa') {
  const { cert, key } = certificate(name)
  return { cert, key }
}

/** The root that signed all but `stranger` and `selfSigned`. */
export function rootCa() {
  return certificate('root').cert
}
