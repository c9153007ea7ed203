// Sends every DTLS message back to its sender.
// Usage: tsx examples/dtls-echo-server.mts CERT_FILE KEY_FILE [PORT]
import { readFile } from 'node:fs/promises'
import { type DtlsConnection, listen } from 'node-gio/dtls'

const [certFile, keyFile, port = '0'] = process.argv.slice(2)
if (!certFile || !keyFile) {
  console.error('Usage: dtls-echo-server CERT_FILE KEY_FILE [PORT]')
  process.exit(2)
}

async function echo(connection: DtlsConnection): Promise<void> {
  const peer = `${connection.remoteAddress}:${String(connection.remotePort)}`
  console.log(`${peer} connected with ${connection.info.cipherSuite}`)
  try {
    for await (const message of connection) await connection.send(message)
    console.log(`${peer} left`)
  } catch (error) {
    console.error(`${peer} failed: ${String(error)}`)
  }
}

const server = await listen({
  host: '127.0.0.1',
  port: Number(port),
  cert: await readFile(certFile),
  key: await readFile(keyFile),
})
server.on('handshakeError', (error, peer) => {
  console.error(`${peer.address} did not connect: ${error.message}`)
})
process.on('SIGINT', () => void server.close())

console.log(`Listening on port ${String(server.port)}`)
for await (const connection of server) void echo(connection)
