import assert from 'node:assert/strict'
import { runFile, startFile } from '../support/run-program.mjs'
import { certificate, identity } from '../api/tls/certificates.mjs'
import { DTLS, HOST, cleanUp, nodeServer } from '../api/tls/servers.mjs'

describe('examples/dtls-echo-server and dtls-echo-client', () => {
  it('echo lines, and end cleanly', async () => {
    const { certFile, keyFile } = certificate('ecdsa')
    const server = startFile('examples/dtls-echo-server.mts', { args: [certFile, keyFile] })
    const [port] = /\d+/.exec(await server.nextLine())
    const args = [HOST, port, certificate('root').certFile]
    const client = await runFile('examples/dtls-echo-client.mts', { args, input: 'one\n\ntwö\n' })
    assert.deepEqual([client.code, client.stdout, client.stderr], [0, 'one\ntwö\n', ''])
    assert.match(await server.nextLine(), /connected with TLS_ECDHE_ECDSA_/)
    assert.match(await server.nextLine(), / left$/)
    server.kill('SIGINT')
    assert.equal((await server.exited).code, 0)
  })
})

describe('examples/tls-info', () => {
  afterEach(cleanUp)

  function run({ port }, ...flags) {
    const args = [...flags, '--ca', certificate('root').certFile, HOST, String(port)]
    return runFile('examples/tls-info.mts', { args })
  }

  it('prints what a TLS server agrees to', async () => {
    const server = await nodeServer({ ciphers: 'TLS_AES_128_GCM_SHA256', ALPNProtocols: ['h2'] })
    const { code, stdout } = await run(server, '--alpn', 'h2')
    assert.equal(code, 0)
    assert.match(
      stdout,
      /TLSv1.3\n[^]*AES-128-GCM, 128 bits\n[^]*h2\n.*CN=ecdsa\n.*CN=root\n.*2099/,
    )
  })

  it('does the same for DTLS', async () => {
    assert.match((await run(await DTLS.echoServer(), '--dtls')).stdout, /^Version: +DTLSv1.2\n/)
  })

  it('says why a server is refused', async () => {
    const { code, stdout, stderr } = await run(await nodeServer(identity('expired')))
    assert.deepEqual([code, stdout], [1, ''])
    assert.match(stderr, /^The server 127.0.0.1 was refused: its certificate expired on/)
  })
})
