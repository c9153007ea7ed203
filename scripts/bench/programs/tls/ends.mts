import { readFileSync } from 'node:fs'
import * as dtls from 'node-gio/dtls'
import * as tls from 'node-gio/tls'

const host = '127.0.0.1'

/** Starts a server, and gives the way to connect to it. */
export async function serveTls(
  certFile: string,
  keyFile: string,
  serve: (connection: tls.TlsConnection) => unknown,
): Promise<() => Promise<tls.TlsConnection>> {
  const cert = readFileSync(certFile)
  const server = await tls.listen({ host, cert, key: readFileSync(keyFile) })
  void serveAll(server, serve)
  return () => tls.connect({ host, port: server.port, ca: cert, servername: 'localhost' })
}

/** The same, for a server that sends each message back. */
export async function echoDtls(
  certFile: string,
  keyFile: string,
): Promise<() => Promise<dtls.DtlsConnection>> {
  const cert = readFileSync(certFile)
  const server = await dtls.listen({ host, cert, key: readFileSync(keyFile) })
  void serveAll(server, async (connection) => {
    for await (const message of connection) await connection.send(message)
  })
  return () => dtls.connect({ host, port: server.port, ca: cert, servername: 'localhost' })
}

async function serveAll<T>(server: AsyncIterable<T>, serve: (each: T) => unknown): Promise<void> {
  for await (const connection of server) serve(connection)
}
