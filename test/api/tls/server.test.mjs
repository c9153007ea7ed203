import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { connect as connectTcp } from 'node:net'
import { connect as connectNode } from 'node:tls'
import { Gio } from 'node-gio'
import { clientHello, sendTo, udpSocket } from '../dtls/udp.mjs'
import { collectUntil } from '../../support/collect-garbage.mjs'
import { projectRoot, runProgram, startCommand } from '../../support/run-program.mjs'
import { identity, rootCa } from './certificates.mjs'
import { DTLS, HOST, TLS, cleanUp, later, tcpServer } from './servers.mjs'

async function tcpPeer({ port }, bytes) {
  const socket = connectTcp(port, HOST).on('error', () => {})
  later(() => socket.destroy())
  await once(socket, 'connect')
  if (bytes) await new Promise((resolve) => socket.write(bytes, resolve))
}

/** Peers that begin a handshake and say no more. */
const SILENT_PEERS = {
  async TLS(server, count) {
    // A whole record with the start of a hello, so that each gets a thread.
    const record = Uint8Array.of(22, 3, 1, 0, 6, 1, 0, 1, 0, 3, 3)
    for (let each = 0; each < count; each++) await tcpPeer(server, record)
  },
  async DTLS(server, count) {
    const hello = await clientHello()
    for (let each = 0; each < count; each++) await sendTo(await udpSocket(), server, hello)
  },
}

const SILENT_SERVER = { TLS: () => tcpServer(() => {}), DTLS: udpSocket }

for (const { name, listen, connect, echoServer, exchange, pair } of [TLS, DTLS]) {
  describe(`a ${name} server`, () => {
    afterEach(cleanUp)

    for (const [host, asked] of [
      ['127.0.0.1', 'localhost'],
      ['::1', '[::1]'],
    ]) {
      it(`serves ${asked} on ${host}`, async () => {
        const server = await echoServer({ host })
        const connection = await connect(server, { host: asked })
        assert.equal(await exchange(connection, 'hello'), 'hello')
        const addresses = [server.address, connection.remoteAddress, server.taken[0].remoteAddress]
        assert.deepEqual([...addresses, connection.remotePort], [host, host, host, server.port])
      })
    }

    it('has its port to itself, and frees it on closing', async () => {
      const { server } = await pair()
      await assert.rejects(listen({ port: server.port }), { codeName: 'ADDRESS_IN_USE' })
      await Promise.all([server.close(), server.close()])
      assert.equal((await listen({ port: server.port })).port, server.port)
    })

    it('ends its iteration when its signal aborts, with handshakes pending', async () => {
      const controller = new AbortController()
      const server = await listen({ signal: controller.signal, timeout: 0 })
      await SILENT_PEERS[name](server, 10)
      const next = server[Symbol.asyncIterator]().next()
      const closed = once(server, 'close')
      controller.abort()
      assert.equal((await next).done, true)
      await closed
      await assert.rejects(listen({ signal: controller.signal }), { name: 'AbortError' })
    })

    it('drops a silent peer after the timeout', async () => {
      const server = await listen({ timeout: 100 })
      const reported = once(server, 'handshakeError')
      await SILENT_PEERS[name](server, 1)
      assert.match((await reported)[0].message, /timed out after 100 ms/)
    })

    it('drops a stalled peer for a client that waits at maxPendingHandshakes', async () => {
      const server = await echoServer({ maxPendingHandshakes: 2, timeout: 0 })
      const reported = once(server, 'handshakeError')
      await SILENT_PEERS[name](server, 2)
      assert.equal(await exchange(await connect(server), 'hello'), 'hello')
      assert.match((await reported)[0].message, /stalled .*"maxPendingHandshakes", 2/)
    })

    it('serves every client of a burst beyond maxPendingHandshakes', async () => {
      const server = await echoServer({ maxPendingHandshakes: 2 })
      const errors = []
      server.on('handshakeError', (error) => errors.push(error))
      const texts = [...'abcdefgh']
      const asking = texts.map(async (text) => exchange(await connect(server), text))
      assert.deepEqual([await Promise.all(asking), errors], [texts, []])
    })

    it('lets a client wait at maxConnections, until one closes', async () => {
      const { server, peer } = await pair({ maxConnections: 1 })
      const reported = once(server, 'handshakeError')
      const waiting = connect(server)
      assert.match((await reported)[0].message, /have to wait: .*"maxConnections", 1/)
      await peer.close()
      await waiting
    })

    it('closes while a client waits', async () => {
      const { server } = await pair({ maxConnections: 1 })
      const reported = once(server, 'handshakeError')
      const controller = new AbortController()
      const refused = assert.rejects(connect(server, { signal: controller.signal }))
      await reported
      await server.close()
      // A DTLS client learns of it only when it repeats its hello.
      controller.abort()
      await refused
    })

    it("agrees on the client's first choice of protocol", async () => {
      const { client } = await pair({ ALPNProtocols: ['a', 'b'] }, { ALPNProtocols: ['b', 'a'] })
      assert.equal(client.info.alpn, 'b')
    })

    it("lets a client in past 60 silent peers, and leaves Gio's threads for files", async () => {
      const server = await echoServer({ timeout: 0 })
      const before = readdirSync('/proc/self/task').length
      await SILENT_PEERS[name](server, 60)
      const file = Gio.File.newForPath(import.meta.filename)
      const connecting = connect(server)
      for (let count = 0; count < 100; count++)
        assert.deepEqual((await file.loadContentsAsync())[0], readFileSync(import.meta.filename))
      assert.equal(await exchange(await connecting, 'hello'), 'hello')
      // The pool grows beyond ten only while operations are kept waiting.
      assert.ok(readdirSync('/proc/self/task').length <= before + 11)
    })

    it('gives up on a silent server after the timeout, or when aborted', async () => {
      const server = await SILENT_SERVER[name]()
      await assert.rejects(connect(server, { timeout: 100 }), { codeName: 'TIMED_OUT' })
      const signal = AbortSignal.timeout(100)
      await assert.rejects(connect(server, { signal, timeout: 0 }), (error) => {
        return error.name === 'AbortError' && error.cause === signal.reason
      })
    })

    it('leaves no descriptor or object of closed and refused connections', async () => {
      const server = await listen()
      const references = []
      const round = async () => {
        const options = { host: HOST, port: server.port, ca: rootCa() }
        const client = await { TLS, DTLS }[name].module.connect(options)
        const peer = await server.accept()
        references.push(new WeakRef(client.connection), new WeakRef(peer.connection))
        await Promise.all([client.close(), peer.close()])
      }
      await round()
      const before = readdirSync('/proc/self/fd').length
      await Promise.all([round(), round(), round()])
      await assert.rejects(connect(server, { servername: 'other.test' }))
      await collectUntil(() => references.every((reference) => !reference.deref()))
      await collectUntil(() => readdirSync('/proc/self/fd').length <= before)
    })

    it('names glib-networking if there is no backend', async () => {
      const { port } = await listen()
      const { stdout } = await runProgram(
        `import { Gio } from 'node-gio'
        import { connect, listen } from 'node-gio/${name.toLowerCase()}'
        const show = (error) => console.log(error.codeName, error.message)
        await connect({ host: '${HOST}', port: ${port} }).catch(show)
        await listen(${JSON.stringify({ host: HOST, ...identity() })}).catch(show)
        try { Gio.TlsCertificate.newFromPem('', -1) } catch (error) { show(error) }`,
        { env: { GIO_USE_TLS: 'dummy' } },
      )
      assert.match(stdout, /^(UNAVAILABLE D?TLS is not available: .*glib-networking.*\n){3}$/)
    })

    it('names the option that is wrong', async () => {
      const server = await listen()
      for (const [options, message] of [
        [{ port: undefined }, /"port" must be an integer from 1 to 65535; got undefined/],
        [{ port: 70_000 }, /"port" must be an integer from 1 to 65535/],
        [{ host: '' }, /"host" must be a host name/],
        [{ serverName: 'a' }, /no option "serverName"; did you mean "servername"/],
        [{ rejectUnauthorized: 0 }, /"rejectUnauthorized" must be true or false/],
        [{ timeout: -1 }, /"timeout" must be an integer/],
        [{ signal: {} }, /"signal" must be an AbortSignal/],
        [{ ALPNProtocols: 'h2' }, /"ALPNProtocols" must be an array/],
        [{ ALPNProtocols: [''] }, /"ALPNProtocols" must be at most 8 names of 1 to 31 bytes/],
        [{ psk: 'secret' }, /"psk": Gio has no pre-shared keys/],
        [{ pskCallback() {} }, /"pskCallback": Gio has no pre-shared keys/],
        [{ pins: [] }, /"pins" must be left out, or hold at least one entry/],
        [{ pins: ['abc'] }, /"pins" must be "sha256\/"/],
        [{ minVersion: '1.2' }, /"minVersion" must be one of TLSv1, /],
        [{ minKeySize: 2048 }, /size of the cipher's key/],
        [{ deniedCipherSuites: ['AES128-SHA'] }, /must be IANA's names/],
      ]) {
        await assert.rejects(connect(server, options), message)
      }
      await assert.rejects(listen({ psk: 'secret' }), /Gio has no pre-shared keys/)
      await assert.rejects(listen({ cert: undefined, key: undefined }), /a server needs "cert"/)
    })
  })
}

describe('a TLS server', () => {
  afterEach(cleanUp)

  it('reports a peer that does not speak TLS', async () => {
    const server = await TLS.listen()
    const reported = once(server, 'handshakeError')
    await tcpPeer(server, 'GET / HTTP/1.1\r\n\r\n')
    assert.equal((await reported)[0].domain, 'g-tls-error-quark')
  })

  it('ends a connection whose client renegotiates', async () => {
    const server = await TLS.listen()
    const options = { host: HOST, port: server.port, ca: rootCa(), maxVersion: 'TLSv1.2' }
    const client = connectNode(options).on('error', () => {})
    later(() => client.destroy())
    const peer = await TLS.accept(server)
    peer.on('data', (data) => peer.write(data))
    assert.equal(await TLS.exchange(client, 'before'), 'before')
    client.renegotiate({}, () => {})
    assert.match(
      (await once(peer, 'error'))[0].message,
      /asked to renegotiate|Rehandshake was requested/,
    )
  })

  it('lets a client in past peers that fill it and send nothing, or half a record', async () => {
    const server = await TLS.echoServer({ maxConnections: 20, timeout: 0 })
    for (let count = 0; count < 30; count++)
      await tcpPeer(server, count % 2 ? Uint8Array.of(22, 3, 1, 1, 0, 1) : undefined)
    assert.equal(await TLS.exchange(await TLS.connect(server), 'hello'), 'hello')
  })

  it('lets clients wait while it is out of descriptors, and then serves them all', async () => {
    const source = `import { listen } from 'node-gio/tls'
      const server = await listen(${JSON.stringify({ host: HOST, ...identity() })})
      server.on('handshakeError', (error) => console.log(error.codeName))
      console.log(server.port)
      for await (const connection of server) connection.on('error', () => {}).pipe(connection)`
    const node = [process.execPath, '--input-type=module', '-e', source]
    const child = startCommand('sh', ['-c', 'ulimit -n 80; exec "$@"', 'sh', ...node], {
      cwd: projectRoot,
    })
    later(() => child.kill())
    const port = Number(await child.nextLine())
    const full = child.nextLine()
    const answers = Array.from({ length: 100 }, async () => {
      const client = await TLS.connect({ port })
      const answer = await TLS.exchange(client, 'hello')
      await full
      client.destroy()
      return answer
    })
    assert.equal(await full, 'TOO_MANY_OPEN_FILES')
    assert.deepEqual(await Promise.all(answers), Array(100).fill('hello'))
  })

  it('spends no thread on peers that send nothing, and so drops none', async () => {
    const server = await TLS.echoServer()
    const errors = []
    server.on('handshakeError', (error) => errors.push(error))
    for (let count = 0; count < 30; count++) await tcpPeer(server)
    assert.equal(await TLS.exchange(await TLS.connect(server), 'hello'), 'hello')
    assert.deepEqual(errors, [])
  })
})
