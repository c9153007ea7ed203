import assert from 'node:assert/strict'
import { X509Certificate, createHash } from 'node:crypto'
import { once } from 'node:events'
import { GError, Gio } from 'node-gio'
import { PeerRefusedError } from 'node-gio/tls'
import { certificate, identity, rootCa } from './certificates.mjs'
import { DTLS, TLS, cleanUp, nodeServer } from './servers.mjs'

function pinOf(name) {
  const { publicKey } = new X509Certificate(certificate(name).cert)
  const digest = createHash('sha256').update(publicKey.export({ type: 'spki', format: 'der' }))
  return `sha256/${digest.digest('base64')}`
}

const REFUSED = [
  ['stranger', 'unknown-ca', /unknown CA \(CN=otherRoot\)/],
  ['selfSigned', 'unknown-ca', /unknown CA/],
  ['deep', 'unknown-ca', /unknown CA \(CN=intermediate\)/],
  ['elsewhere', 'wrong-name', /is for DNS:elsewhere.test, not for "127.0.0.1"/],
  ['expired', 'expired', /expired on Feb +1 00:00:00 2020/],
  ['future', 'not-yet-valid', /not valid before Jan +1 00:00:00 2090/],
  ['client', 'wrong-purpose', /not meant for servers/],
]

for (const { name, listen, connect, echoServer, exchange, pair } of [TLS, DTLS]) {
  describe(`${name} verification`, () => {
    afterEach(cleanUp)

    for (const [recipe, reason, message] of REFUSED) {
      it(`refuses the certificate "${recipe}" as ${reason}`, async () => {
        const server = await listen(identity(recipe))
        const error = await connect(server).then(assert.fail, (thrown) => thrown)
        assert.ok(error instanceof PeerRefusedError && error instanceof GError)
        assert.ok(error.matches(Gio.TlsError, Gio.TlsError.BAD_CERTIFICATE))
        assert.deepEqual(error.reasons, [reason])
        assert.match(error.message, message)
      })
    }

    it("trusts only the system's CAs by default", async () => {
      await assert.rejects(connect(await listen(), { ca: undefined }), { reasons: ['unknown-ca'] })
    })

    it('takes an absolute name, with its last dot, for the same name', async () => {
      const server = await echoServer()
      assert.equal(await exchange(await connect(server, { servername: 'localhost.' }), 'a'), 'a')
      await assert.rejects(connect(server, { servername: 'other.' }), { reasons: ['wrong-name'] })
    })

    it('verifies servername in place of the host', async () => {
      const server = await echoServer(identity('elsewhere'))
      const connection = await connect(server, { servername: 'elsewhere.test' })
      assert.equal(await exchange(connection, 'hello'), 'hello')
      await assert.rejects(connect(server, { servername: 'other.test' }), /not for "other.test"/)
    })

    it('reports a failed handshake, and serves the next client', async () => {
      const server = await echoServer()
      const reported = once(server, 'handshakeError')
      await assert.rejects(connect(server, { ca: certificate('otherRoot').cert }))
      const [error, peer] = await reported
      assert.ok(error instanceof GError)
      assert.equal(peer.address, '127.0.0.1')
      assert.equal(await exchange(await connect(server), 'hello'), 'hello')
      assert.equal(server.taken.length, 1)
    })

    it('lets anyone in without rejectUnauthorized, and still tells what is wrong', async () => {
      const { client } = await pair(identity('expired'), { rejectUnauthorized: false })
      assert.equal(client.connection.getPeerCertificateErrors(), Gio.TlsCertificateFlags.EXPIRED)
    })

    it('holds a valid certificate to the pins as well', async () => {
      const server = await echoServer()
      await connect(server, { pins: [pinOf('rsa'), pinOf('ecdsa')] })
      await assert.rejects(connect(server, { pins: [pinOf('rsa')] }), { reasons: ['pin'] })
    })

    it('goes by a pin alone only if told to', async () => {
      const server = await echoServer(identity('selfSigned'))
      const pins = [new X509Certificate(certificate('selfSigned').cert).fingerprint256]
      await connect(server, { pins, rejectUnauthorized: false })
      await assert.rejects(connect(server, { pins }), { reasons: ['unknown-ca'] })
      const other = { pins: [pinOf('ecdsa')], rejectUnauthorized: false }
      await assert.rejects(connect(server, other), { reasons: ['pin'] })
    })

    it("takes a client's certificate", async () => {
      const { peer } = await pair({ requestCert: true, ca: rootCa() }, identity('client'))
      assert.equal(peer.info.peerCertificates[0].getSubjectName(), 'CN=client')
    })

    it("makes a client's certificate optional without rejectUnauthorized", async () => {
      const { peer } = await pair({ requestCert: true, rejectUnauthorized: false })
      assert.deepEqual(peer.info.peerCertificates, [])
    })

    for (const [recipe, options, expected] of [
      [undefined, {}, /did not send a certificate/],
      ['stranger', {}, /The client was refused: .*unknown CA/],
      ['expired', {}, /expired/],
      ['serverOnly', {}, /not meant for clients/],
      ['client', { pins: ['ab'.repeat(32)] }, /matches none of the pins/],
    ]) {
      it(`keeps out a client with the certificate "${recipe}": ${expected.source}`, async () => {
        const server = await echoServer({ requestCert: true, ca: rootCa(), ...options })
        const reported = once(server, 'handshakeError')
        const attempt = async () =>
          exchange(await connect(server, recipe && identity(recipe)), 'hi')
        await assert.rejects(attempt, (error) => error.codeName !== 'TIMED_OUT')
        assert.match((await reported)[0].message, expected)
        assert.deepEqual(server.taken, [])
      })
    }

    it('will not ask for client certificates without saying whom to trust', async () => {
      await assert.rejects(listen({ requestCert: true }), /"requestCert" needs "ca"/)
      await assert.rejects(listen({ pins: [pinOf('client')] }), /"pins" needs "requestCert"/)
    })
  })
}

describe('TLS verification of later handshakes', () => {
  afterEach(cleanUp)

  for (const maxVersion of ['TLSv1.2', 'TLSv1.3']) {
    it(`does not let a lenient ${maxVersion} session vouch for a strict one`, async () => {
      const received = []
      const server = await nodeServer({ ...identity('stranger'), maxVersion }, (socket) => {
        socket.on('data', (data) => {
          received.push(String(data))
          socket.write(String(socket.isSessionReused()))
        })
      })
      const lenient = async () => {
        const connection = await TLS.connect(server, { rejectUnauthorized: false })
        const reused = await TLS.exchange(connection, 'lenient')
        await connection.close()
        return reused
      }
      await lenient()
      // Not every version of glib-networking resumes TLS 1.2.
      if (maxVersion === 'TLSv1.3') assert.equal(await lenient(), 'true')
      await assert.rejects(TLS.connect(server), { reasons: ['unknown-ca'] })
      await lenient()
      const pinned = { rejectUnauthorized: false, pins: [pinOf('ecdsa')] }
      await assert.rejects(TLS.connect(server, pinned), { reasons: ['pin'] })
      assert.deepEqual([...new Set(received)], ['lenient'])
    })
  }

  it("does not lend one client's certificate to the next by resuming", async () => {
    const options = { requestCert: true, rejectUnauthorized: false }
    const server = await nodeServer(options, (socket) => {
      socket.on('data', () => socket.write(socket.getPeerCertificate().subject?.CN ?? 'none'))
    })
    const seenAs = async (options) => {
      const connection = await TLS.connect(server, options)
      const name = await TLS.exchange(connection, '?')
      await connection.close()
      return name
    }
    assert.equal(await seenAs(identity('client')), 'client')
    assert.equal(await seenAs(identity('rsa')), 'rsa')
    assert.equal(await seenAs({}), 'none')
    assert.equal(await seenAs(identity('client')), 'client')
  })

  it("sends the server's name, and no name for an address", async () => {
    const server = await nodeServer({}, (socket) => {
      socket.on('data', () => socket.write(String(socket.servername)))
    })
    const nameSeen = async (servername) =>
      TLS.exchange(await TLS.connect(server, { servername, ...identity('client') }), '?')
    assert.equal(await nameSeen('localhost'), 'localhost')
    assert.equal(await nameSeen('127.0.0.1'), 'false')
  })

  it('verifies again when the server renegotiates, and goes on', async () => {
    const server = await nodeServer({ maxVersion: 'TLSv1.2' }, (socket) => {
      socket.once('data', () => socket.renegotiate({}, () => socket.write('after')))
    })
    const connection = await TLS.connect(server)
    const before = connection.info
    const answer = await TLS.exchange(connection, 'go').catch((error) => error)
    // Newer glib-networking does not renegotiate at all.
    if (answer instanceof Error) return assert.match(answer.message, /Rehandshake was requested/)
    assert.equal(answer, 'after')
    assert.notEqual(connection.info, before)
  })
})
