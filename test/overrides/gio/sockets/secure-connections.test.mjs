import assert from 'node:assert/strict'
import { GError, GLib, GObject, Gio } from 'node-gio'
import { connectionInfo } from 'node-gio/tls'
import { certificate, rootCa } from '../../../api/tls/certificates.mjs'
import { TLS, cleanUp, nodeServer } from '../../../api/tls/servers.mjs'
import { dispatched, tcpPair, udp, udpPair } from './loopback.mjs'

const { IN, OUT } = GLib.IOCondition

function load(name) {
  const { certFile, keyFile } = certificate(name)
  return Gio.TlsCertificate.newFromFiles(certFile, keyFile)
}

async function receive(connection) {
  for (;;) {
    try {
      return connection.receiveMessages([Buffer.alloc(100)], 0, 0)[0]?.data ?? ''
    } catch (error) {
      if (error.codeName !== 'WOULD_BLOCK') throw error
      await dispatched(connection.createSource(IN))
    }
  }
}

const KINDS = {
  Tls: {
    bases: tcpPair,
    send: (connection, text) => connection.getOutputStream().writeAllAsync(text),
    receive: (connection) => connection.getInputStream().readBytesAsync(100),
    shutdown: (connection) => connection.getOutputStream().closeAsync(),
  },
  Dtls: {
    bases: udpPair,
    send: (connection, text) => connection.sendMessages([text]),
    receive,
    shutdown: (connection) => connection.shutdownAsync(false, true),
  },
}

function endsOf(kind, [one, other] = KINDS[kind].bases(), name = 'ecdsa') {
  const client = Gio[`${kind}ClientConnection`].new(one, Gio.NetworkAddress.new('localhost', 0))
  const server = Gio[`${kind}ServerConnection`].new(other, load(name))
  for (const end of [client, server])
    end.setDatabase(Gio.TlsFileDatabase.new(certificate('root').certFile))
  return [client, server]
}

const shakeHands = (ends) => Promise.all(ends.map((end) => end.handshakeAsync()))

for (const [kind, { bases, send, receive, shutdown }] of Object.entries(KINDS)) {
  describe(`Gio.${kind}Connection`, () => {
    afterEach(cleanUp)

    it('shakes hands, tells what was agreed, carries data, shuts down and closes', async () => {
      const [client, server] = endsOf(kind)
      client.setAdvertisedProtocols(['a', 'b'])
      server.advertisedProtocols = ['b']
      await shakeHands([client, server])

      assert.ok(client instanceof Gio[`${kind}ClientConnection`])
      const version = Gio.TlsProtocolVersion[kind === 'Tls' ? 'TLS_1_3' : 'DTLS_1_2']
      assert.equal(client.getProtocolVersion(), version)
      assert.equal(client.ciphersuiteName, connectionInfo(server).cipherSuite)
      assert.equal(client.getNegotiatedProtocol(), 'b')
      assert.ok(client.getPeerCertificate().isSame(load('ecdsa')))
      assert.equal(client.getPeerCertificateErrors(), 0)
      assert.equal(client.getRequireCloseNotify(), true)
      const [ours, theirs] = [client, server].map(
        (end) => end.getChannelBindingData(Gio.TlsChannelBindingType.SERVER_END_POINT)[1],
      )
      assert.deepEqual([ours.length, ours], [32, theirs])

      await send(client, 'ping')
      await shutdown(client)
      assert.deepEqual([String(await receive(server)), String(await receive(server))], ['ping', ''])
      await send(server, 'pong')
      assert.equal(String(await receive(client)), 'pong')
      assert.deepEqual(await Promise.all([client.closeAsync(), server.closeAsync()]), [true, true])
    })

    for (const accept of [true, false]) {
      it(`obeys an accept-certificate handler that returns ${accept}`, async () => {
        const [client, server] = endsOf(kind, bases(), 'stranger')
        const seen = []
        client.on('accept-certificate', (peer, errors) => {
          seen.push(peer.getSubjectName(), errors)
          return accept
        })
        const controller = new AbortController()
        const serving = server.handshakeAsync(0, controller.signal).catch(() => {})
        const outcome = await client.handshakeAsync().catch((error) => error.codeName)
        controller.abort()
        await serving
        assert.equal(outcome, accept || 'BAD_CERTIFICATE')
        assert.deepEqual(seen, ['CN=stranger', Gio.TlsCertificateFlags.UNKNOWN_CA])
      })
    }

    it("asks the interaction for a client's certificate", async () => {
      class Chooser extends Gio.TlsInteraction {
        virtual_requestCertificate(connection) {
          connection.setCertificate(load('client'))
          return Gio.TlsInteractionResult.HANDLED
        }
      }
      const [client, server] = endsOf(kind)
      client.setInteraction(new Chooser())
      server.authenticationMode = Gio.TlsAuthenticationMode.REQUIRED
      server.on('accept-certificate', (_, errors) => errors === 0)
      await shakeHands([client, server])
      assert.equal(server.peerCertificate.getSubjectName(), 'CN=client')
    })

    it('refuses a second handshake while one is pending, in every form', async () => {
      const [client, server] = endsOf(kind)
      const first = client.handshakeAsync()
      await assert.rejects(client.handshakeAsync(), { codeName: 'PENDING' })
      assert.throws(() => client.handshake(), { codeName: 'PENDING' })
      const result = await new Promise((resolve) => {
        client.handshakeAsync(0, null, (_, outcome) => resolve(outcome))
      })
      assert.throws(() => client.handshakeFinish(result), { codeName: 'PENDING' })
      assert.deepEqual(await Promise.all([first, server.handshakeAsync()]), [true, true])
    })

    it('refuses a handshake after a read has started one', async () => {
      const [client, server] = endsOf(kind)
      const reading = receive(client)
      await assert.rejects(client.handshakeAsync(), { codeName: 'PENDING' })
      await server.handshakeAsync()
      await send(server, 'implicit')
      assert.equal(String(await reading), 'implicit')
    })

    it('lets a read wait for the handshake that was started just before', async () => {
      const [client, server] = endsOf(kind)
      const shaking = shakeHands([client, server])
      const reading = receive(server)
      await shaking
      await send(client, 'early')
      assert.equal(String(await reading), 'early')
    })
  })
}

describe('Gio.TlsClientConnection', () => {
  afterEach(cleanUp)

  it('lists the CAs that the server accepts', async () => {
    const server = await nodeServer({ ca: rootCa(), requestCert: true, rejectUnauthorized: false })
    const { connection } = await TLS.connect(server)
    for (const [name] of [connection.getAcceptedCas(), connection.acceptedCas])
      assert.ok(name.includes('root'))
  })
})

/** One end of a link in memory. */
class MemorySocket extends GObject.Object {
  static interfaces = [Gio.DatagramBased]
  queue = []
  arrived = new Gio.Cancellable()

  virtual_sendMessages(messages) {
    this.other.queue.push(...messages)
    this.other.arrived.cancel()
    return messages.length
  }
  virtual_receiveMessages(buffers) {
    if (this.queue.length === 0)
      throw new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.WOULD_BLOCK, 'Empty')
    const messages = this.queue.splice(0, buffers.length)
    if (this.queue.length === 0) this.arrived = new Gio.Cancellable()
    return messages
  }
  virtual_createSource() {
    return this.arrived.sourceNew()
  }
  virtual_conditionCheck(condition) {
    return condition & (OUT | (this.queue.length > 0 ? IN : 0))
  }
  virtual_conditionWait() {
    throw new Error('It never blocks')
  }
}

describe('the base of a secure connection', () => {
  afterEach(cleanUp)

  it('may be a JavaScript class', async () => {
    const [one, other] = [new MemorySocket(), new MemorySocket()]
    ;[one.other, other.other] = [other, one]
    const [client, server] = endsOf('Dtls', [one, other])
    await shakeHands([client, server])
    const reading = receive(server)
    client.sendMessages(['in memory'])
    assert.equal(String(await reading), 'in memory')
  })

  it('is what conditionWait waits on', async () => {
    const [client, server] = endsOf('Dtls')
    await shakeHands([client, server])
    assert.throws(() => server.conditionWait(IN, 1000), { codeName: 'TIMED_OUT' })
    client.sendMessages(['a', 'b'])
    assert.equal(server.conditionWait(IN, -1), true)
    const received = server.receiveMessages([Buffer.alloc(9), Buffer.alloc(9)])
    assert.deepEqual(
      received.map(({ data }) => String(data)),
      ['a', 'b'],
    )
  })

  it('must be connected, or pollable', () => {
    assert.equal(Gio.TlsBackend.getDefault().supportsDtls(), true)
    assert.throws(() => Gio.DtlsClientConnection.new(udp()), /must be connected/)
    const file = Gio.File.newForPath(import.meta.filename).read()
    const stream = Gio.SimpleIOStream.new(file, Gio.MemoryOutputStream.newResizable())
    assert.throws(() => Gio.TlsClientConnection.new(stream), /must be pollable/)
    file.close()
  })
})
