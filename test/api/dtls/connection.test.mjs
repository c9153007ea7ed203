import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { runProgram } from '../../support/run-program.mjs'
import { identity, rootCa } from '../tls/certificates.mjs'
import { DTLS, cleanUp, freePort } from '../tls/servers.mjs'
import { relay } from './udp.mjs'

const { connect, echoServer, exchange, listen, pair } = DTLS

describe('a DTLS connection', () => {
  afterEach(cleanUp)

  it('keeps the boundaries of messages of every size up to the limit, which it states', async () => {
    const { client, peer } = await pair()
    const error = await client.send(Buffer.alloc(70_000)).then(assert.fail, (thrown) => thrown)
    assert.equal(error.codeName, 'MESSAGE_TOO_LARGE')
    const limit = Number(/maximum is (\d+) bytes/.exec(error.message)[1])
    await assert.rejects(client.send(Buffer.alloc(limit + 1)), { codeName: 'MESSAGE_TOO_LARGE' })
    const messages = Array.from({ length: limit }, (_, index) => randomBytes(index + 1))
    const sending = (async () => {
      for (const message of messages) await client.send(message)
    })()
    for (const message of messages) assert.deepEqual(await peer.receive(), message)
    await sending
  })

  it('takes views and text, and refuses what is empty or not bytes', async () => {
    const { client, peer } = await pair()
    await client.send(Uint8Array.of(1, 2, 3, 4).subarray(1, 3))
    await client.send('héllo✓')
    assert.deepEqual([...(await peer.receive())], [2, 3])
    assert.equal(String(await peer.receive()), 'héllo✓')
    await assert.rejects(client.send(''), /RangeError: .*at least one byte/)
    await assert.rejects(client.send(7), /TypeError: .*a Uint8Array or a string; got 7/)
  })

  it('answers waiting calls in order, and loses nothing to an aborted one', async () => {
    const { client, peer } = await pair()
    const controller = new AbortController()
    const [first, aborted, second] = [peer.receive(), peer.receive(controller), peer.receive()]
    controller.abort('enough')
    await assert.rejects(aborted, { name: 'AbortError', cause: 'enough' })
    await Promise.all([client.send('1'), client.send('2')])
    assert.deepEqual([String(await first), String(await second)], ['1', '2'])
  })

  it('ends iteration when the peer closes, after all that it sent', async () => {
    const { client, peer } = await pair()
    await client.send('a')
    await client.send('b')
    await Promise.all([client.close(), client.close()])
    const received = []
    for await (const message of peer) received.push(String(message))
    assert.deepEqual(received, ['a', 'b'])
    assert.equal(await peer.receive(), null)
    await assert.rejects(client.send('c'), { codeName: 'CLOSED' })
  })

  it('closes when a loop over it is left', async () => {
    const { client, peer } = await pair()
    await client.send('a')
    for await (const _ of peer) break
    assert.equal(await client.receive(), null)
  })

  it('can still receive after shutting down sending', async () => {
    const { client, peer } = await pair()
    await client.shutdown()
    await client.shutdown(false, true)
    assert.equal(await peer.receive(), null)
    await assert.rejects(client.send('no'), { codeName: 'CLOSED' })
    await peer.send('last')
    assert.equal(String(await client.receive()), 'last')
  })

  it('can still send after shutting down receiving', async () => {
    const { client, peer } = await pair()
    const waiting = client.receive()
    await client.shutdown(true, false)
    assert.equal(await waiting, null)
    await client.send('still')
    assert.equal(String(await peer.receive()), 'still')
  })

  it('drops and counts what exceeds maxQueuedBytes', async () => {
    const { client, peer } = await pair({ maxQueuedBytes: 16_384 })
    for (let count = 0; count < 20; count++) await client.send(Buffer.alloc(1024, count))
    while (peer.droppedMessages < 4) await setImmediate()
    for (let count = 0; count < 16; count++) assert.equal((await peer.receive())[0], count)
    await client.send('room again')
    assert.equal(String(await peer.receive()), 'room again')
    assert.equal(peer.droppedMessages, 4)
  })

  it('drops nothing of a burst past maxQueuedBytes for a prompt reader', async () => {
    const { client, peer } = await pair({ maxQueuedBytes: 16_384 })
    const numbers = Array.from({ length: 40 }, (_, count) => count)
    const sent = Promise.all(numbers.map((count) => client.send(Buffer.alloc(1024, count))))
    for (const count of numbers) {
      assert.equal((await peer.receive())[0], count)
      assert.equal(peer.droppedMessages, 0)
    }
    await sent
  })

  it('closes after idleTimeout, and tells both ends', async () => {
    const server = await listen({ idleTimeout: 200 })
    const [peer, client] = await Promise.all([server.accept(), connect(server)])
    await assert.rejects(peer.receive(), { codeName: 'TIMED_OUT', message: /200 ms without/ })
    assert.equal(await client.receive(), null)
  })

  it('closes with its server', async () => {
    const { server, client, peer } = await pair()
    const waiting = [client.receive(), peer.receive()]
    await server.close()
    assert.deepEqual(await Promise.all(waiting), [null, null])
  })

  it('fails at once where nothing listens', async () => {
    await assert.rejects(connect({ port: await freePort() }), { codeName: 'CONNECTION_REFUSED' })
  })

  it('is replaced by a client that restarts on the same address', async () => {
    const server = await listen()
    const address = await relay(server)
    await connect(address)
    const old = await server.accept()
    const ended = assert.rejects(old.receive(), /has started a new connection/)
    const client = await connect(address)
    const peer = await server.accept()
    await ended
    await client.send('again')
    assert.equal(String(await peer.receive()), 'again')
    await peer.send('welcome')
    assert.equal(String(await client.receive()), 'welcome')
  })

  it('holds the process only while it waits for a message', async () => {
    const server = await listen()
    const program = runProgram(`
      import { connect } from 'node-gio/dtls'
      const connection = await connect(${JSON.stringify({ port: server.port, ca: rootCa() })})
      connection.receive().then((message) => console.log(String(message)))`)
    const peer = await server.accept()
    setTimeout(() => peer.send('late'), 200)
    const { code, stdout } = await program
    assert.deepEqual([code, stdout], [0, 'late\n'])
  })

  it('lets a program exit in the middle of handshakes', async () => {
    const { code, stderr } = await runProgram(`
      import { connect, listen } from 'node-gio/dtls'
      const server = await listen(${JSON.stringify({ host: '127.0.0.1', ...identity() })})
      const options = { port: server.port, ca: ${JSON.stringify(rootCa())} }
      await Promise.race(Array.from({ length: 10 }, () => connect(options)))
      process.exit(3)`)
    assert.deepEqual([code, stderr], [3, ''])
  })
})

describe('one DTLS port', () => {
  afterEach(cleanUp)

  it('serves 200 peers at once, each with its own messages', async function () {
    this.timeout(240_000)
    const server = await echoServer({ timeout: 0 })
    const failed = once(server, 'handshakeError').then(([error]) => Promise.reject(error))
    const connecting = Array.from({ length: 200 }, () => connect(server, { timeout: 0 }))
    const clients = await Promise.race([Promise.all(connecting), failed])
    const names = clients.map((_, index) => `peer ${index}`)
    const answers = clients.map((client, index) => exchange(client, names[index]))
    assert.deepEqual(await Promise.all(answers), names)
    assert.equal(new Set(server.taken.map(({ remotePort }) => remotePort)).size, 200)
  })
})
