// Compares the verdicts on many chains with those of node:tls.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { connect as connectNode } from 'node:tls'
import { Gio } from 'node-gio'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { CHAINS, chain } from './chains.mjs'
import { rootCa } from './certificates.mjs'
import { DTLS, HOST, TLS, cleanUp, later, nodeServer } from './servers.mjs'

/** The chains that we accept and node:tls may not. docs/tls.md lists the same. */
const STATED = new Set([
  ...['root', 'intermediate', 'leaf'].map(
    (level) => `${level}: extendedKeyUsage=anyExtendedKeyUsage`,
  ),
  ...['root', 'intermediate', 'leaf'].map((level) => `${level}: RSA with 1,024 bits`),
  'only the intermediate trusted',
])

const accepts = (promise) =>
  promise.then(
    () => true,
    () => false,
  )

/** Whether each of the two clients accepts a server. */
async function verdictsOnServer({ cert, key, ca, servername }) {
  const server = await nodeServer({ cert, key, ciphers: 'DEFAULT:@SECLEVEL=0' })
  const client = connectNode({ host: HOST, port: server.port, ca, servername })
  later(() => client.destroy())
  const node = await accepts(once(client, 'secureConnect'))
  return { node, ours: await accepts(TLS.connect(server, { ca, servername })) }
}

function present({ port }, { cert, key }) {
  const options = { host: HOST, port, ca: rootCa(), cert, key, ciphers: 'DEFAULT:@SECLEVEL=0' }
  const client = connectNode(options).on('error', () => {})
  later(() => client.destroy())
}

async function verdictsOnClient({ ca, ...own }) {
  const theirs = await nodeServer({ ca, requestCert: true, rejectUnauthorized: false })
  present(theirs, own)
  const node = await Promise.race([
    once(theirs, 'secureConnection').then(([socket]) => socket.authorized),
    once(theirs, 'tlsClientError').then(() => false),
  ])
  const server = await TLS.listen({ ca, requestCert: true })
  present(server, own)
  const ours = await Promise.race([
    server.accept().then((connection) => Boolean(connection?.destroy())),
    once(server, 'handshakeError').then(() => false),
  ])
  return { node, ours }
}

describe('the verdict on a chain', () => {
  afterEach(cleanUp)

  for (const [name, { good, servername }] of Object.entries(CHAINS)) {
    it(`is ${good ? 'that of' : 'no milder than that of'} node:tls for ${name}`, async () => {
      const credentials = { ...chain(name), servername }
      const server = await verdictsOnServer(credentials)
      const client = await verdictsOnClient(credentials)
      for (const [role, { node, ours }] of Object.entries({ server, client })) {
        if (good?.includes(role))
          assert.deepEqual({ role, node, ours }, { role, node: true, ours: true })
        else if (!STATED.has(name)) assert.ok(node || !ours, `accepted as a ${role}`)
      }
    })
  }
})

for (const { name, listen, connect } of [TLS, DTLS]) {
  describe(`the purpose of a ${name} chain`, () => {
    afterEach(cleanUp)

    for (const level of ['root', 'intermediate']) {
      it(`refuses a server whose ${level} is for e-mail`, async () => {
        const { ca, ...own } = chain(`${level}: extendedKeyUsage=emailProtection`)
        await assert.rejects(connect(await listen(own), { ca }), {
          reasons: ['wrong-purpose'],
          message: new RegExp(`\\(CN=${level}\\) is not meant for servers`),
        })
      })

      it(`refuses a client whose ${level} is for servers`, async () => {
        const { ca, ...own } = chain(`${level}: extendedKeyUsage=serverAuth`)
        const server = await listen({ ca, requestCert: true })
        const reported = once(server, 'handshakeError')
        await connect(server, own).then(
          (client) => client.on?.('error', () => {}),
          () => {},
        )
        assert.deepEqual((await reported)[0].reasons, ['wrong-purpose'])
      })

      it(`looks at the ${level} with a Gio.TlsDatabase too`, async () => {
        const { ca, ...own } = chain(`${level}: extendedKeyUsage=clientAuth`)
        const path = join(temporaryFolder(), 'ca.pem')
        writeFileSync(path, ca)
        await assert.rejects(connect(await listen(own), { ca: Gio.TlsFileDatabase.new(path) }), {
          reasons: ['wrong-purpose'],
        })
      })
    }
  })
}
