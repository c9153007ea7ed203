import assert from 'node:assert/strict'
import { once } from 'node:events'
import fc from 'fast-check'
import { identity } from '../tls/certificates.mjs'
import { DTLS, cleanUp } from '../tls/servers.mjs'
import { APPLICATION_DATA, clientHello, relay, seededRandom, sendTo, udpSocket } from './udp.mjs'

const { connect, echoServer, exchange } = DTLS

const FATAL_ALERT = Uint8Array.of(21, 0xfe, 0xfd, 0, 0, 0, 0, 0, 0, 1, 0, 0, 2, 2, 40)
/** A record's header, a handshake message's header, and a HelloVerifyRequest. */
const COOKIE_REQUEST = Buffer.from(
  ['16feff00000000000000000010', '030000040000000000000004', 'feff0107'].join(''),
  'hex',
)
/** In a hello that has neither a session nor a cookie. */
const SUITES_OFFSET = 63

/** Anything, and things that begin like a DTLS record. */
function strayDatagrams() {
  const record = fc
    .tuple(
      fc.integer({ min: 20, max: 23 }),
      fc.nat(1),
      fc.nat(255),
      fc.uint8Array({ maxLength: 80 }),
    )
    .map(([type, epoch, sequence, body]) =>
      Uint8Array.of(type, 0xfe, 0xfd, 0, epoch, 0, 0, 0, 0, 0, sequence, 0, body.length, ...body),
    )
  const samples = fc.sample(fc.oneof(fc.uint8Array(), record), { seed: 7, numRuns: 300 })
  return [new Uint8Array(0), new Uint8Array(60_000), FATAL_ALERT, ...samples]
}

function hasEncryptedRecord(datagram) {
  if (datagram.length === 0) return false
  const [epoch, length] = [datagram.readUInt16BE(3), datagram.readUInt16BE(11)]
  return epoch > 0 || hasEncryptedRecord(datagram.subarray(13 + length))
}

/** What a datagram and its repetitions have in common. */
function messageOf(datagram) {
  const [type, epoch] = [datagram[0], datagram.readUInt16BE(3)]
  return type === 22 && epoch === 0 ? `handshake ${datagram[13]}` : `record ${type}`
}

describe('DTLS on a bad network', () => {
  afterEach(cleanUp)

  it('shakes hands through relays that drop 20% of the handshake', async () => {
    const server = await echoServer({ ...identity('rsa'), timeout: 0 })
    let dropped = 0
    const through = async (seed) => {
      // Each message has its own numbers, so that timing does not decide which are dropped.
      const randoms = {}
      const lossy = await relay(server, (datagram, forward, toServer) => {
        const name = `${seed} ${toServer} ${messageOf(datagram)}`
        const random = (randoms[name] ??= seededRandom(name))
        if (datagram[0] === APPLICATION_DATA || random() >= 0.2) forward(datagram)
        else dropped++
      })
      return exchange(await connect(lossy, { timeout: 0 }), `seed ${seed}`)
    }
    // Four at a time, so that none waits for a thread and has a slow one dropped.
    for (const seeds of [
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]) {
      assert.deepEqual(
        await Promise.all(seeds.map(through)),
        seeds.map((seed) => `seed ${seed}`),
      )
    }
    assert.ok(dropped >= 3, `only ${dropped} were dropped`)
  })

  it("recovers from the loss of the server's last flight, though no one is receiving", async () => {
    const server = await DTLS.listen()
    let lost = false
    const lossy = await relay(server, (datagram, forward, toServer) => {
      const isFinished = !toServer && hasEncryptedRecord(datagram)
      if (isFinished && !lost) lost = true
      else forward(datagram)
    })
    assert.equal((await connect(lossy)).info.version, 'DTLSv1.2')
    assert.ok(lost)
  })

  it('learns of a refusal that arrives once, before it has finished sending its hello', async () => {
    const server = await udpSocket()
    server.once('message', (_hello, client) => {
      // The request makes the client send a second hello, by when the alert is waiting.
      for (const datagram of [COOKIE_REQUEST, FATAL_ALERT]) void sendTo(server, client, datagram)
    })
    await assert.rejects(connect(server), /fatal TLS alert: Handshake failed/)
  })

  it('answers a repeated hello that it refuses with an alert that is no replay', async () => {
    const [server, client, hello] = [await DTLS.listen(), await udpSocket(), await clientHello()]
    const unknownSuites = 0x0a
    hello.fill(unknownSuites, SUITES_OFFSET, SUITES_OFFSET + hello.readUInt16BE(SUITES_OFFSET - 2))
    const numberOfAlert = async () => {
      const [[alert]] = await Promise.all([once(client, 'message'), sendTo(client, server, hello)])
      assert.deepEqual([alert[0], ...alert.subarray(13)], [21, 2, 40])
      return alert.readUIntBE(5, 6)
    }
    assert.ok((await numberOfAlert()) < (await numberOfAlert()))
  })

  it('makes one connection of duplicated datagrams, and delivers each message once', async () => {
    const server = await echoServer()
    const doubling = await relay(server, (datagram, forward) => {
      forward(datagram)
      forward(datagram)
    })
    const connection = await connect(doubling)
    for (const text of ['a', 'b', 'c']) assert.equal(await exchange(connection, text), text)
    assert.equal(server.taken.length, 1)
  })

  it('shakes hands though datagrams overtake each other', async () => {
    const random = seededRandom(1)
    const shuffling = await relay(await echoServer(), (datagram, forward) => {
      setTimeout(forward, datagram[0] === APPLICATION_DATA ? 0 : random() * 30, datagram)
    })
    assert.equal(await exchange(await connect(shuffling), 'in order'), 'in order')
  })

  it("ignores stray datagrams, even from a peer's own address", async () => {
    const server = await echoServer()
    const [address, stranger] = [await relay(server), await udpSocket()]
    const connection = await connect(address)
    for (const datagram of strayDatagrams()) {
      await Promise.all([address.toServer(datagram), address.toClient(datagram)])
      await sendTo(stranger, server, datagram)
      assert.equal(await exchange(connection, 'unharmed'), 'unharmed')
    }
    assert.equal(server.taken.length, 1)
  })

  it("keeps a connection when another hello comes from its peer's address", async () => {
    const server = await echoServer()
    const address = await relay(server)
    const connection = await connect(address)
    const reported = once(server, 'handshakeError')
    await address.toServer(await clientHello())
    assert.equal(await exchange(connection, 'during'), 'during')
    await address.toServer(FATAL_ALERT)
    assert.match((await reported)[0].message, /fatal TLS alert/)
    assert.equal(await exchange(connection, 'after'), 'after')
  })
})
