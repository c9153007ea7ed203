import assert from 'node:assert/strict'
import { outputOfGst } from '../../overrides/gst/programs.mjs'
import { outputOf } from '../../support/output-of.mjs'

// The timer does not hold the process, so it fires only if something else does.
const HELD = `const held = async (name) => {
  await new Promise((resolve) => globalThis.setTimeout(resolve, 30).unref())
  gc()
  console.log(name)
}\n`
const SOUP = `import assert from 'node:assert/strict'
  import { Gio, loadNamespace } from 'node-gio'
  const Soup = loadNamespace('Soup', '3.0')
  const loopback = Gio.InetSocketAddress.newFromString('127.0.0.1', 0)
  ${HELD}`

describe('the process keeps running', () => {
  it('while a Soup.Server listens, and not after a listen that failed', async () => {
    const lines = await outputOf(`${SOUP}
      const socket = Gio.Socket.new(Gio.SocketFamily.IPV4, Gio.SocketType.STREAM, 0)
      socket.bind(loopback, true)
      socket.listen()
      assert.throws(() => new Soup.Server().listen(socket.getLocalAddress(), 0), /in use/)
      for (const [name, ...args] of [
        ['listen', loopback, 0],
        ['listenLocal', 0, Soup.ServerListenOptions.IPV4_ONLY],
        ['listenSocket', socket, 0],
      ]) {
        const server = new Soup.Server()
        server[name](...args)
        await held(name)
        server.listen(loopback, 0)
        server.disconnect()
      }`)
    assert.deepEqual(lines, ['listen', 'listenLocal', 'listenSocket'])
  })

  for (const [side, connect] of [
    ['a client', 'await session.websocketConnectAsync(message, null, null, 0)'],
    [
      'a client with a callback',
      `await new Promise((resolve) => session.websocketConnectAsync(message, null, null, 0, null,
        (_, result) => resolve(session.websocketConnectFinish(result))))`,
    ],
  ]) {
    it(`while the websocket of ${side} is open`, async () => {
      // Node's server is the peer, and holds nothing.
      const lines = await outputOf(`${SOUP}
        import { createHash } from 'node:crypto'
        import { once } from 'node:events'
        import { createServer } from 'node:http'
        const server = createServer().listen(0, '127.0.0.1').on('upgrade', ({ headers }, peer) => {
          const key = headers['sec-websocket-key'] + '258EAFA5-E914-47DA-95CA-C5AB0DC85B11'
          peer.write('HTTP/1.1 101 OK\\r\\nUpgrade: websocket\\r\\nConnection: Upgrade\\r\\n' +
            'Sec-WebSocket-Accept: ' + createHash('sha1').update(key).digest('base64') + '\\r\\n\\r\\n')
          peer.unref().once('data', () => peer.end(Buffer.from([0x88, 0])))
        })
        await once(server, 'listening')
        const session = new Soup.Session()
        const message = Soup.Message.new('GET', 'ws://127.0.0.1:' + server.unref().address().port)
        const client = ${connect}
        await held('open')
        client.on('closed', () => console.log('closed'))
        client.close(1000, null)`)
      assert.deepEqual(lines, ['open', 'closed'])
    })
  }

  it("and keeps a server's websocket, which nothing else refers to", async () => {
    const lines = await outputOf(`${SOUP}
      const server = new Soup.Server()
      server.addWebsocketHandler(null, null, null, (_server, _message, _path, socket) => {
        socket.on('message', (_type, bytes) => console.log(String(bytes)))
      })
      server.listen(loopback, 0)
      const message = Soup.Message.newFromUri('GET', server.getUris()[0])
      const client = await new Soup.Session().websocketConnectAsync(message, null, null, 0)
      for (const name of ['a', 'b', 'c']) await held(name)
      server.disconnect()
      client.sendText('hello')
      client.close(1000, null)`)
    assert.deepEqual(lines, ['a', 'b', 'c', 'hello'])
  })

  it('while a Gio.DBusServer is started', async () => {
    const lines = await outputOf(`import { Gio } from 'node-gio'
      ${HELD}
      const address = 'unix:dir=' + process.env.XDG_RUNTIME_DIR
      const server = Gio.DBusServer.newSync(address, 0, Gio.dbusGenerateGuid())
      server.start()
      server.start()
      await held('started')
      server.stop()`)
    assert.deepEqual(lines, ['started'])
  })

  it('while a Gst.Bus has a watch', async () => {
    const lines = await outputOfGst(`${HELD}
      const bus = Gst.Bus.new()
      bus.addWatch(0, () => true)
      await held('watch')
      bus.removeWatch()

      bus.addSignalWatch()
      bus.addSignalWatchFull(0)
      bus.removeSignalWatch()
      await held('signal watch')
      bus.removeSignalWatch()

      bus.addWatch(0, () => (console.log('last message'), false))
      await held('another watch')
      bus.post(Gst.Message.newEos(null))`)
    assert.deepEqual(lines, ['watch', 'signal watch', 'another watch', 'last message'])
  })
})
