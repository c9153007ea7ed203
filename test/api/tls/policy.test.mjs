import assert from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { runProgram } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { identity, rootCa } from './certificates.mjs'
import { DTLS, HOST, TLS, cleanUp, nodeServer } from './servers.mjs'

function serverWith(ciphers, more) {
  const maxVersion = ciphers.startsWith('TLS_') ? 'TLSv1.3' : 'TLSv1.2'
  return nodeServer({ ...identity('rsa'), ciphers, maxVersion, ...more })
}

describe('info', () => {
  afterEach(cleanUp)

  for (const [ciphers, version, cipherSuite, keyExchange, cipher, mac, keySize] of [
    [
      'TLS_AES_128_GCM_SHA256',
      'TLSv1.3',
      'TLS_AES_128_GCM_SHA256',
      '(EC)DHE',
      'AES-128-GCM',
      'AEAD',
      128,
    ],
    [
      'ECDHE-RSA-CHACHA20-POLY1305',
      'TLSv1.2',
      'TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256',
      'ECDHE-RSA',
      'CHACHA20-POLY1305',
      'AEAD',
      256,
    ],
    ['AES256-SHA', 'TLSv1.2', 'TLS_RSA_WITH_AES_256_CBC_SHA', 'RSA', 'AES-256-CBC', 'SHA1', 256],
    ['AES128-CCM', 'TLSv1.2', 'TLS_RSA_WITH_AES_128_CCM', 'RSA', 'AES-128-CCM', 'AEAD', 128],
  ]) {
    it(`describes ${cipherSuite}`, async () => {
      const { peerCertificates, ...info } = (await TLS.connect(await serverWith(ciphers))).info
      assert.deepEqual(info, {
        version,
        cipherSuite,
        keyExchange,
        cipher,
        mac,
        keySize,
        alpn: null,
      })
      assert.ok(peerCertificates[0] instanceof Gio.TlsCertificate)
    })
  }
})

describe("a connection's own demands", () => {
  afterEach(cleanUp)

  for (const [options, reason, message] of [
    [{ minVersion: 'TLSv1.3' }, 'version', /TLSv1.2 is older than "minVersion", TLSv1.3/],
    [{ allowedCipherSuites: ['*_GCM_*', 'TLS_RSA_WITH'] }, 'cipher-suite', /not in "allowed/],
    [{ allowedCipherSuites: ['*'], deniedCipherSuites: ['*_cbc_*'] }, 'cipher-suite', /"denied/],
    [{ minKeySize: 256 }, 'key-size', /AES-128-CBC has a key of 128 bits/],
  ]) {
    it(`refuse a server for ${JSON.stringify(options)}`, async () => {
      const refusal = { reasons: [reason], codeName: 'HANDSHAKE', message }
      await assert.rejects(TLS.connect(await serverWith('AES128-SHA'), options), refusal)
    })
  }

  it('let in what meets them all', async () => {
    const connection = await TLS.connect(await serverWith('AES128-SHA'), {
      allowedCipherSuites: ['TLS_RSA_*_SHA'],
      deniedCipherSuites: ['*_GCM_*'],
      minKeySize: 128,
    })
    assert.equal(await TLS.exchange(connection, 'hello'), 'hello')
  })

  it('include TLS 1.2 by default', async () => {
    const old = { minVersion: 'TLSv1.1', maxVersion: 'TLSv1.1' }
    const server = await serverWith('ECDHE-RSA-AES128-SHA:@SECLEVEL=0', old)
    // The system may already refuse to offer it.
    await assert.rejects(TLS.connect(server), /TLSv1.1 is older|protocol version/i)
  })

  for (const { name, echoServer, connect } of [TLS, DTLS]) {
    it(`keep a client from a ${name} server's program`, async () => {
      const server = await echoServer({ deniedCipherSuites: ['*'] })
      const reported = once(server, 'handshakeError')
      await connect(server)
      assert.deepEqual((await reported)[0].reasons, ['cipher-suite'])
      assert.deepEqual(server.taken, [])
    })
  }

  it('cannot include a DTLS version that does not exist', async () => {
    await assert.rejects(DTLS.listen({ minVersion: 'TLSv1.3' }), /at most DTLSv1.2/)
  })
})

describe('setTlsPolicy', () => {
  afterEach(cleanUp)

  /** Runs the steps, where `set` and `show` print the outcome of a policy and of a connection. */
  async function linesOf(steps, env) {
    const { stdout, stderr } = await runProgram(
      `import { connect, setTlsPolicy } from 'node-gio/tls'
      import * as dtls from 'node-gio/dtls'
      function set(policy) {
        try { setTlsPolicy(policy); console.log('set') } catch (error) { console.log(error.message) }
      }
      async function show(port, open = connect) {
        try {
          const connection = await open({ host: '${HOST}', port, ca: ${JSON.stringify(rootCa())} })
          const { version, keyExchange, cipher, mac } = connection.info
          console.log(version, keyExchange, cipher, mac)
          await connection.close()
        } catch (error) { console.log('failed:', error.message) }
      }
      ${steps}`,
      { env: { G_TLS_GNUTLS_PRIORITY: undefined, ...env } },
    )
    assert.equal(stderr, '')
    return stdout.trimEnd().split('\n')
  }

  it('limits what TLS and DTLS offer, and is not handed down to child processes', async () => {
    const [secure, datagram] = [
      await TLS.echoServer(identity('rsa')),
      await DTLS.echoServer(identity('rsa')),
    ]
    const lines = await linesOf(`
      set({ maxVersion: 'TLSv1.2', ciphers: ['aes-128-cbc'], keyExchanges: ['RSA'], macs: ['SHA1'] })
      await show(${secure.port})
      await show(${datagram.port}, dtls.connect)
      console.log(process.env.G_TLS_GNUTLS_PRIORITY)`)
    const agreed = 'v1.2 RSA AES-128-CBC SHA1'
    assert.deepEqual(lines, ['set', `TLS${agreed}`, `DTLS${agreed}`, 'undefined'])
  })

  it('fails the handshake itself with a peer that has nothing else', async () => {
    const old = await serverWith('AES128-SHA')
    const otherGroup = await nodeServer({ ecdhCurve: 'P-384' })
    const lines = await linesOf(`
      set({ minVersion: 'TLSv1.3', groups: ['X25519'] })
      await show(${old.port})
      await show(${otherGroup.port})
      await show(${(await nodeServer()).port})
      await show(${old.port}, dtls.connect)`)
    assert.match(lines[1], /^failed: Peer sent fatal TLS alert/)
    assert.match(lines[2], /^failed: Peer sent fatal TLS alert/)
    assert.match(lines[3], /^TLSv1.3 /)
    assert.match(lines[4], /DTLS is turned off/)
  })

  it('learns from a DTLS server that they have nothing in common', async () => {
    const server = await DTLS.listen()
    const lines = await linesOf(
      `set({ keyExchanges: ['RSA'] }); await show(${server.port}, dtls.connect)`,
    )
    assert.match(lines[1], /^failed: Peer sent fatal TLS alert: Handshake failed/)
  })

  const NARROW = 'NORMAL:-VERS-TLS1.3:-AES-256-GCM'
  const sources = {
    "the administrator's variable": () => ({ G_TLS_GNUTLS_PRIORITY: NARROW }),
    "the system's default"() {
      const file = join(temporaryFolder(), 'config')
      writeFileSync(file, `[overrides]\ndefault-priority-string = ${NARROW}\n`)
      return { GNUTLS_SYSTEM_PRIORITY_FILE: file }
    },
  }
  for (const [source, environment] of Object.entries(sources)) {
    it(`never widens ${source}`, async () => {
      const [any, forbidden] = [await nodeServer(), await serverWith('AES256-GCM-SHA384')]
      const lines = await linesOf(
        `set({ minVersion: 'TLSv1.3' })
        set({ ciphers: ['AES-256-GCM'] })
        set({ maxVersion: 'TLSv1.3', ciphers: ['AES-256-GCM', 'AES-128-GCM', 'NULL'] })
        await show(${any.port})
        await show(${forbidden.port})`,
        environment(),
      )
      assert.match(lines[0], /leaves none of the versions that the system allows: TLS1.2/)
      assert.match(lines[1], /leaves none of the ciphers/)
      assert.deepEqual(lines.slice(2, 4), ['set', 'TLSv1.2 ECDHE-ECDSA AES-128-GCM AEAD'])
      assert.match(lines[4], /^failed/)
    })
  }

  it('refuses unknown names, impossible policies, and a second call', async () => {
    const lines = await linesOf(`
      set({ ciphers: ['AES-256-GMC'] })
      set({ ciphers: ['AES-128-GCM:+NULL'] })
      set({ minVersion: 'TLSv1.4' })
      set({ cipher: ['AES-128-GCM'] })
      set({ minVersion: 'TLSv1.3', maxVersion: 'TLSv1.2' })
      set({ ciphers: ['AES-128-CBC'], macs: ['AEAD'] })
      set({ minVersion: 'TLSv1.3', ciphers: ['AES-128-CBC'] })
      set({})
      set({})`)
    const expected = [
      /unknown name "AES-256-GMC"; did you mean "AES-256-/,
      /unknown name/,
      /"minVersion" must be one of/,
      /no option "cipher"; did you mean "ciphers"/,
      /leaves none of the versions/,
      /no cipher suite meets/,
      /no cipher suite meets/,
      /^set$/,
      /too late/,
    ]
    expected.forEach((pattern, index) => assert.match(lines[index], pattern))
  })

  it('is too late after the first connection', async () => {
    const lines = await linesOf(`await show(${(await nodeServer()).port}); set({ macs: ['AEAD'] })`)
    assert.match(lines[1], /too late: call it once, before the first TLS or DTLS connection/)
  })

  it("does not cover up an administrator's invalid string", async () => {
    const [line] = await linesOf('set({})', { G_TLS_GNUTLS_PRIORITY: 'NORMAL:+NONSENSE' })
    assert.match(line, /does not accept "NORMAL:\+NONSENSE"/)
  })
})
