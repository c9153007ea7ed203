// Servers on loopback, which close after each test.
import { once } from 'node:events'
import { createServer as createTcpServer } from 'node:net'
import { createServer } from 'node:tls'
import * as dtls from 'node-gio/dtls'
import * as tls from 'node-gio/tls'
import { identity, rootCa } from './certificates.mjs'

export const HOST = '127.0.0.1'

const cleanUps = []

/** For `afterEach`. */
export async function cleanUp() {
  for (const action of cleanUps.splice(0).reverse()) await action()
}

export function later(action) {
  cleanUps.push(action)
}

function toolsFor(name, module, { echo, exchange }) {
  async function listen(options) {
    const server = await module.listen({
      host: HOST,
      ...(options?.cert ? {} : identity()),
      ...options,
    })
    later(() => server.close())
    return server
  }
  async function connect({ port }, options) {
    const connection = await module.connect({ host: HOST, port, ca: rootCa(), ...options })
    later(() => void connection.destroy())
    return connection
  }
  async function accept(server) {
    const connection = await server.accept()
    later(() => void connection.destroy())
    return connection
  }
  return {
    name,
    module,
    listen,
    connect,
    accept,
    /** Sends a short text, and gives the answer. */
    exchange,
    /** `server.taken` lists its connections. */
    async echoServer(options) {
      const server = await listen(options)
      server.taken = []
      later(() => server.taken.forEach((connection) => connection.destroy()))
      void (async () => {
        for await (const connection of server) {
          server.taken.push(connection)
          echo(connection)
        }
      })()
      return server
    },
    async pair(serverOptions, clientOptions) {
      const server = await listen(serverOptions)
      const client = await connect(server, clientOptions)
      return { server, client, peer: await accept(server) }
    },
  }
}

export const TLS = toolsFor('TLS', tls, {
  echo: (connection) => connection.on('error', () => {}).pipe(connection),
  async exchange(connection, text) {
    connection.write(text)
    const [answer] = await once(connection, 'data')
    return String(answer)
  },
})

export const DTLS = toolsFor('DTLS', dtls, {
  async echo(connection) {
    try {
      for await (const message of connection) await connection.send(message)
    } catch (error) {
      connection.failure = error
    }
  },
  async exchange(connection, text) {
    await connection.send(text)
    return String(await connection.receive())
  },
})

async function started(server) {
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  server.on('secureConnection', (socket) => socket.on('error', () => {}))
  await once(server.listen(0, HOST), 'listening')
  later(() => {
    for (const socket of sockets) socket.destroy()
    return once(server.close(), 'close')
  })
  return Object.assign(server, { port: server.address().port })
}

/** A server of `node:tls`. */
export function nodeServer(options, serve = (socket) => socket.pipe(socket)) {
  return started(createServer({ ...identity(), ...options }, serve))
}

export function tcpServer(serve) {
  return started(createTcpServer(serve))
}

/** A port that was free a moment ago, for TLS or DTLS. */
export async function freePort({ listen } = DTLS) {
  const server = await listen()
  await server.close()
  return server.port
}
