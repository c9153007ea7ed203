import assert from 'node:assert/strict'
import { once } from 'node:events'
import { connect as connectNode } from 'node:tls'
import { Gio } from 'node-gio'
import { startCommand } from '../../support/run-program.mjs'
import { certificate, identity, rootCa } from './certificates.mjs'
import { DTLS, HOST, TLS, cleanUp, freePort, later, nodeServer } from './servers.mjs'

/** Gives the child, with `until(pattern)` for the first match in what it prints. */
function start(command, args) {
  const child = startCommand('stdbuf', ['-oL', command, ...args])
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => child.emit('output', (output += text)))
  later(() => child.kill() && child.exited)
  child.until = async (pattern) => {
    while (!pattern.test(output)) {
      const end = await Promise.race([once(child, 'output'), child.exited])
      if (!Array.isArray(end)) assert.match(output, pattern)
    }
    return pattern.exec(output)
  }
  return child
}

const read = {
  TLS: async (connection) => String((await once(connection, 'data'))[0]),
  DTLS: async (connection) => String(await connection.receive()),
}
const write = (connection, text) => connection.write?.(text) ?? connection.send(text)

for (const { name, listen, connect, accept, exchange } of [TLS, DTLS]) {
  const [opensslFlags, gnutlsFlags] = name === 'DTLS' ? [['-dtls'], ['--udp']] : [[], []]

  for (const type of ['rsa', 'ecdsa']) {
    describe(`${name} with ${type} certificates`, () => {
      afterEach(cleanUp)
      const files = () => ({ ...certificate(type), caFile: certificate('root').certFile })
      const mutual = () => ({ ...identity(type), ca: rootCa(), ALPNProtocols: ['b', 'a'] })

      function checkInfo({ info }) {
        assert.equal(info.version, name === 'TLS' ? 'TLSv1.3' : 'DTLSv1.2')
        assert.equal(info.alpn, 'a')
        assert.equal(info.peerCertificates[0].getSubjectName(), `CN=${type}`)
      }

      async function talk(connection, child) {
        checkInfo(connection)
        child.stdin.write('from them\n')
        assert.equal(await read[name](connection), 'from them\n')
        await write(connection, 'from us\n')
        await child.until(/^from us$/m)
      }

      it('connects to openssl s_server', async () => {
        const { certFile, keyFile, caFile } = files()
        const server = start('openssl', [
          ...['s_server', '-accept', `${HOST}:0`, '-alpn', 'a', ...opensslFlags],
          ...['-cert', certFile, '-key', keyFile, '-CAfile', caFile, '-Verify', '2'],
          '-verify_return_error',
        ])
        const [, port] = await server.until(/ACCEPT .*:(\d+)\n/)
        const connection = await connect({ port: Number(port) }, mutual())
        await server.until(/CIPHER is/)
        await talk(connection, server)
      })

      it('serves openssl s_client', async () => {
        const { certFile, keyFile, caFile } = files()
        const server = await listen({ ...mutual(), requestCert: true })
        const client = start('openssl', [
          ...['s_client', '-connect', `${HOST}:${server.port}`, '-alpn', 'a', ...opensslFlags],
          ...['-cert', certFile, '-key', keyFile, '-CAfile', caFile, '-verify_return_error'],
        ])
        await talk(await accept(server), client)
      })

      it('connects to gnutls-serv', async () => {
        const { certFile, keyFile, caFile } = files()
        const port = await freePort({ listen })
        const server = start('gnutls-serv', [
          ...['--echo', '--port', String(port), '--alpn', 'a', ...gnutlsFlags],
          ...['--x509certfile', certFile, '--x509keyfile', keyFile, '--x509cafile', caFile],
        ])
        await server.until(/IPv4.*done/)
        const connection = await connect({ port }, mutual())
        checkInfo(connection)
        assert.equal(await exchange(connection, 'echo\n'), 'echo\n')
      })

      it('serves gnutls-cli', async () => {
        const { certFile, keyFile, caFile } = files()
        const server = await listen({ ...mutual(), requestCert: true })
        const client = start('gnutls-cli', [
          ...[HOST, '--port', String(server.port), '--alpn', 'a', ...gnutlsFlags],
          ...['--x509certfile', certFile, '--x509keyfile', keyFile, '--x509cafile', caFile],
        ])
        await talk(await accept(server), client)
      })

      if (name === 'DTLS') return

      it('connects to node:tls', async () => {
        const server = await nodeServer({ ...mutual(), ALPNProtocols: ['a'], requestCert: true })
        const connection = await connect(server, mutual())
        checkInfo(connection)
        assert.equal(await exchange(connection, 'echo'), 'echo')
      })

      it('serves node:tls, with the same channel binding', async () => {
        const server = await listen({ ...mutual(), requestCert: true })
        const options = { ...mutual(), ALPNProtocols: ['a'], host: HOST, port: server.port }
        const client = connectNode(options).on('error', () => {})
        later(() => client.destroy())
        const peer = await accept(server)
        checkInfo(peer)
        peer.write('hello')
        assert.equal(await read.TLS(client), 'hello')
        assert.deepEqual(
          peer.connection.getChannelBindingData(Gio.TlsChannelBindingType.EXPORTER),
          [true, client.exportKeyingMaterial(32, 'EXPORTER-Channel-Binding')],
        )
      })
    })
  }
}

describe('DTLS with openssl', () => {
  afterEach(cleanUp)

  async function openPair() {
    const server = await DTLS.listen()
    const address = `${HOST}:${server.port}`
    const client = start('openssl', ['s_client', '-dtls', '-connect', address])
    return { client, peer: await DTLS.accept(server) }
  }

  it('receives a message beyond its own limit for sending whole', async () => {
    const { client, peer } = await openPair()
    client.stdin.write('x'.repeat(4000))
    assert.equal(String(await peer.receive()), 'x'.repeat(4000))
  })

  it('ends a connection whose peer renegotiates', async () => {
    const { client, peer } = await openPair()
    client.stdin.write('R\n')
    await assert.rejects(peer.receive(), /asked to renegotiate|Rehandshake was requested/)
  })
})
