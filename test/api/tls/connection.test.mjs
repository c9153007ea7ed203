import assert from 'node:assert/strict'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { Agent, createServer, get } from 'node:http'
import { Duplex, Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setImmediate } from 'node:timers/promises'
import { runProgram } from '../../support/run-program.mjs'
import { identity, rootCa } from './certificates.mjs'
import { TLS, cleanUp, later, nodeServer } from './servers.mjs'

const { connect, echoServer, listen, pair } = TLS

describe('a TLS connection', () => {
  afterEach(cleanUp)

  it('is a Duplex that carries megabytes both ways at once, unchanged', async () => {
    const connection = await connect(await echoServer())
    assert.ok(connection instanceof Duplex)
    const chunks = [1, 3 << 20, 70_000, 5, 16_384, 8 << 20].map((size) => randomBytes(size))
    const hash = createHash('sha256')
    await pipeline(Readable.from(chunks), connection, hash)
    assert.deepEqual(hash.read(), createHash('sha256').update(Buffer.concat(chunks)).digest())
  })

  it('holds the writer back while the peer does not read', async () => {
    const { client, peer } = await pair()
    const chunk = Buffer.alloc(1 << 16)
    let written = 0
    for (let idleTurns = 0; idleTurns < 100; idleTurns++) {
      if (!client.writableNeedDrain) {
        client.write(chunk)
        written++
        idleTurns = 0
      }
      assert.ok(written < 2000, 'the socket took over 100 MB')
      await setImmediate()
    }
    assert.equal(peer.readableLength, 0)
    client.end()
    assert.equal((await buffer(peer)).length, written * chunk.length)
  })

  it('lets the rest of the program run while data flows as fast as it can', async () => {
    const { client, peer } = await pair()
    let flowing = true
    const endless = Readable.from(
      (function* () {
        while (flowing) yield Buffer.alloc(1024)
      })(),
    )
    setTimeout(() => (flowing = false), 10)
    await Promise.all([pipeline(endless, client), once(peer.resume(), 'end')])
  })

  it('finishes its own writes and says goodbye after a loop has read it to the end', async () => {
    const { client, peer } = await pair()
    const data = randomBytes(8 << 20)
    await new Promise((resolve) => client.end('go', resolve))
    for await (const _ of peer) peer.write(data)
    assert.ok(data.equals(await buffer(client)))
  })

  it('is destroyed when a loop over it is left', async () => {
    const { client, peer } = await pair()
    client.write('go')
    for await (const _ of peer) break
    await assert.rejects(text(client), { codeName: 'EOF' })
  })

  it('can answer after the peer has ended, with allowHalfOpen', async () => {
    const { client, peer } = await pair({ allowHalfOpen: true })
    client.end('question')
    let question = ''
    await once(
      peer.on('data', (data) => (question += data)),
      'end',
    )
    peer.end(`${question}?`)
    assert.equal(await text(client), 'question?')
  })

  it('delivers all that was written before close(), which may be repeated', async () => {
    const data = randomBytes(6 << 20)
    const server = await nodeServer({}, () => {})
    const received = once(server, 'secureConnection').then(([socket]) => buffer(socket))
    const connection = await connect(server)
    connection.write(data)
    await Promise.all([connection.close(), connection.close()])
    await connection.close()
    assert.ok(connection.connection.baseIoStream.getSocket().isClosed())
    assert.ok(data.equals(await received))
  })

  describe('that is cut off without a close-notify', () => {
    async function cutOff(options) {
      const { client, peer } = await pair({}, options)
      await new Promise((resolve) => peer.write('partial', resolve))
      await once(peer.destroy(), 'close')
      return client
    }

    it('gives what came before, and then an error', async () => {
      const chunks = []
      const client = await cutOff()
      await assert.rejects(
        async () => {
          for await (const chunk of client) chunks.push(chunk)
        },
        { domain: 'g-tls-error-quark', codeName: 'EOF' },
      )
      assert.equal(String(Buffer.concat(chunks)), 'partial')
    })

    it('fails for listeners too, and never ends', async () => {
      const client = await cutOff()
      let received = ''
      client.on('data', (data) => (received += data)).on('end', assert.fail)
      assert.equal((await once(client, 'error'))[0].codeName, 'EOF')
      assert.equal(received, 'partial')
    })

    it('fails a reader that waits for more than came', async () => {
      const client = await cutOff()
      client.on('readable', () => assert.equal(client.read(100), null))
      assert.equal((await once(client, 'error'))[0].codeName, 'EOF')
    })

    it('ends normally without requireCloseNotify', async () => {
      assert.equal(await text(await cutOff({ requireCloseNotify: false })), 'partial')
    })
  })

  it('carries node:http in both roles, with keep-alive', async () => {
    const server = await listen()
    const http = createServer((request, response) => response.end(request.url.repeat(50_000)))
    let count = 0
    void (async () => {
      for await (const connection of server) {
        count++
        later(() => connection.destroy())
        http.emit('connection', connection)
      }
    })()
    const agent = new Agent({ keepAlive: true })
    agent.createConnection = (_, done) => void connect(server).then((it) => done(null, it), done)
    later(() => agent.destroy())
    for (const [path, headers] of [['/a'], ['/b'], ['/c', { connection: 'close' }]]) {
      const [response] = await once(get({ agent, path, headers }), 'response')
      assert.equal(await text(response), path.repeat(50_000))
      await setImmediate()
    }
    assert.equal(count, 1)
  })

  it('emits timeout when it is idle', async () => {
    const { client } = await pair()
    await new Promise((resolve) => client.setTimeout(5, resolve))
    assert.equal(client.destroyed, false)
  })

  it('holds the process while it is read, and not after unref()', async () => {
    const server = await nodeServer({}, (socket) => setTimeout(() => socket.write('late'), 100))
    const { code, stdout } = await runProgram(`
      import { connect } from 'node-gio/tls'
      const connection = await connect(${JSON.stringify({ port: server.port, ca: rootCa() })})
      connection.on('data', (data) => {
        console.log(String(data))
        connection.unref()
      })`)
    assert.deepEqual([code, stdout], [0, 'late\n'])
  })

  it('lets a program end by itself once its server is closed', async () => {
    const { code, stdout } = await runProgram(`
      import { connect, listen } from 'node-gio/tls'
      const server = await listen(${JSON.stringify({ host: '127.0.0.1', ...identity() })})
      const client = await connect({ port: server.port, ca: ${JSON.stringify(rootCa())} })
      const peer = await server.accept()
      await server.close()
      peer.end('still open')
      client.pipe(process.stdout)`)
    assert.deepEqual([code, stdout], [0, 'still open'])
  })
})
