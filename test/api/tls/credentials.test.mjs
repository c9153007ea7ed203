import assert from 'node:assert/strict'
import { X509Certificate, createPrivateKey } from 'node:crypto'
import { Gio } from 'node-gio'
import { certificate, identity, openssl, rootCa } from './certificates.mjs'
import { TLS, cleanUp } from './servers.mjs'

const { connect, listen } = TLS

const pem = (name) => certificate(name).cert
const der = (name) => new X509Certificate(pem(name)).raw
const key = (name, type, format = 'pem', passphrase) =>
  createPrivateKey(certificate(name).key).export({
    type,
    format,
    ...(passphrase && { cipher: 'aes-128-cbc', passphrase }),
  })

/** The ways in which people keep PEM text. */
const SPELLINGS = {
  'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
  'leading text': (text) => `Bag Attributes\n  friendlyName: café\n0 s:CN=x\n${text}\nthe end`,
  'leading text that begins like DER': (text) => Buffer.from(`0\u00e9 s:CN=x\n${text}`),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  indentation: (text) => text.replace(/^/gm, '    '),
  'no last line end': (text) => text.trim(),
  'escaped line ends': (text) => text.replaceAll('\n', '\\n'),
  'spaces for line ends': (text) => text.replaceAll('\n', ' '),
}

async function presented(options, clientOptions) {
  const { info } = await connect(await listen(options), clientOptions)
  return info.peerCertificates.map((each) => each.getSubjectName().slice(3))
}

describe('certificates and keys', () => {
  afterEach(cleanUp)

  for (const [name, respell] of Object.entries(SPELLINGS)) {
    it(`load with ${name}`, async () => {
      const cert = respell(pem('deep') + pem('intermediate'))
      const options = { cert, key: respell(certificate('deep').key) }
      const ca = respell(pem('otherRoot') + rootCa())
      assert.deepEqual(await presented(options, { ca }), ['deep', 'intermediate'])
    })
  }

  for (const [name, type] of [
    ['rsa', 'pkcs1'],
    ['rsa', 'pkcs8'],
    ['ecdsa', 'sec1'],
    ['ecdsa', 'pkcs8'],
  ]) {
    it(`load as ${type} for ${name}, in PEM and DER`, async () => {
      assert.deepEqual(await presented({ cert: pem(name), key: key(name, type) }), [name])
      const options = { cert: der(name), key: key(name, type, 'der') }
      assert.deepEqual(await presented(options, { ca: [der('otherRoot'), der('root')] }), [name])
    })
  }

  it('load as a chain in DER, from one file or several', async () => {
    const parts = [der('deep'), der('intermediate')]
    for (const cert of [parts, Buffer.concat(parts)])
      assert.deepEqual(await presented({ ...identity('deep'), cert }), ['deep', 'intermediate'])
  })

  it('load from one file in any order, and leave out what is unrelated', async () => {
    const parts = [rootCa(), pem('otherRoot'), certificate('deep').key, pem('deep')]
    const cert = [...parts, pem('intermediate'), pem('deep')].join('')
    assert.deepEqual(await presented({ cert }), ['deep', 'intermediate', 'root'])
  })

  it('load as DER with a line end after it', async () => {
    const [cert, ca] = [der('rsa'), der('root')].map((bytes) => Buffer.from([...bytes, 13, 10]))
    assert.deepEqual(await presented({ ...identity('rsa'), cert }, { ca }), ['rsa'])
  })

  it('are trusted only for what their trust settings allow', async () => {
    const marked = (...settings) => openssl(['x509', '-trustout', ...settings], { input: rootCa() })
    for (const ca of [
      marked(),
      marked('-addtrust', 'anyExtendedKeyUsage'),
      marked('-addtrust', 'serverAuth', '-addreject', 'clientAuth', '-setalias', 'root'),
    ]) {
      assert.deepEqual(await presented({}, { ca }), ['ecdsa'])
    }
    for (const ca of [
      marked('-addreject', 'serverAuth'),
      marked('-addreject', 'anyExtendedKeyUsage'),
      marked('-addtrust', 'emailProtection'),
    ]) {
      await assert.rejects(presented({}, { ca }), /whose trust settings allow servers/)
      const bundle = [ca, pem('otherRoot')]
      await assert.rejects(presented({}, { ca: bundle }), { reasons: ['unknown-ca'] })
    }
    const ca = marked('-addtrust', 'serverAuth')
    await assert.rejects(listen({ requestCert: true, ca }), /whose trust settings allow clients/)
  })

  it('name a curve that the backend lacks', async () => {
    const { cert, key } = certificate('koblitz')
    await assert.rejects(listen({ cert, key }), /does not support .* its secp256k1 key/)
  })

  it("may be Gio's objects", async () => {
    const { certFile, keyFile } = certificate('rsa')
    const ca = Gio.TlsFileDatabase.new(certificate('root').certFile)
    const cert = Gio.TlsCertificate.newFromFiles(certFile, keyFile)
    assert.deepEqual(await presented({ cert }, { ca }), ['rsa'])
    await assert.rejects(listen({ cert: Gio.TlsCertificate.newFromFile(certFile) }), /no private/)
  })

  for (const [type, format] of [
    ['pkcs8', 'pem'],
    ['pkcs8', 'der'],
    ['pkcs1', 'pem'],
  ]) {
    it(`ask for the password of an encrypted ${type} key in ${format}`, async () => {
      const options = { cert: pem('rsa'), key: key('rsa', type, format, 'secret') }
      await assert.rejects(listen(options), /needs its password: pass it as "passphrase"/)
      await assert.rejects(listen({ ...options, passphrase: 'guess' }), /"passphrase" is wrong/)
      assert.deepEqual(await presented({ ...options, passphrase: 'secret' }), ['rsa'])
    })
  }

  it('say what is wrong with them, and never show a key', async () => {
    const { cert, key, certFile } = certificate('ecdsa')
    const body = key.split('\n')[1]
    for (const [options, message] of [
      [{ cert, key: certificate('rsa').key }, /"key" does not match the certificate \(CN=ecdsa\)/],
      [{ cert, key: certificate('deep').key }, /"key" does not match/],
      [{ cert }, /"cert" holds no private key; pass it as "key"/],
      [{ cert: key, key: cert }, /"cert" holds no certificate, only: PRIVATE KEY/],
      [{ cert, key: cert }, /"key" holds no private key, only: CERTIFICATE/],
      [{ cert, key: key + key }, /more than one private key/],
      [{ cert: certFile, key }, /the contents of a file, not its path/],
      [{ cert, key: body }, /"key" is neither PEM nor DER/],
      [{ cert: cert.slice(0, 200), key }, /cut short: its CERTIFICATE has no END line/],
      [{ cert: cert.replace(/\n.{8}/, '\n'), key }, /certificate 1 is damaged/],
      [{ cert, key: key.replace(/\n.{8}/, '\n') }, /"key" is damaged/],
      [{ cert: Buffer.alloc(0), key }, /it is empty/],
      [{ cert, key: 7 }, /"key" must be the contents of a PEM or DER file/],
      [{ cert, key, passphrase: 1234 }, /"passphrase" must be a string; its type is number$/],
      [{ cert, key, ca: [] }, /"ca" holds no certificate/],
    ]) {
      const error = await listen(options).then(assert.fail, (thrown) => thrown)
      assert.match(String(error), message)
      assert.ok(error instanceof TypeError && !error.message.includes(body.slice(8, 30)))
    }
  })
})
