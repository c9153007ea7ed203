// An echo server for the clients of peers/tls.mjs, and clients of its own that are aborted.
import { finished } from 'node:stream/promises'
import { connect, listen } from 'node-gio/tls'
import { withAbort } from '../../faults/chance.mjs'
import { checkChunk, checkEcho, someBytes } from '../numbered-bytes.mjs'

export async function start({ counter, repeat, atEnd, fail, identity, ca }) {
  const host = '127.0.0.1'
  const server = await listen({ host, ...identity, maxPendingHandshakes: 16 })
  const [served, broken] = [counter('TLS clients served'), counter('TLS connections broken')]
  const [echoed, refused] = [counter('TLS bytes echoed'), counter('TLS handshakes failed')]
  server.on('handshakeError', () => refused())

  function echo(connection) {
    let at = 0
    connection.pipe(connection)
    connection.on('data', (chunk) => {
      try {
        at = checkChunk(chunk, at)
        echoed(chunk.length)
      } catch (error) {
        fail('the TLS server', error)
        connection.destroy()
      }
    })
    finished(connection).then(
      () => served(),
      () => broken(),
    )
  }

  const serving = (async () => {
    for await (const connection of server) echo(connection)
  })()
  atEnd(() => Promise.all([server.close(), serving]))

  const options = { host, port: server.port, ca, allowHalfOpen: true }
  const [connected, aborted] = [counter('TLS connections made'), counter('TLS connects aborted')]
  repeat('TLS clients', 200, async (chance) => {
    const { value, error } = await withAbort(chance, (signal) => connect({ ...options, signal }))
    if (error?.name === 'AbortError') aborted()
    else if (error) throw error
    await checkEcho(value ?? (await connect(options)), someBytes(chance))
    connected()
  })
  return { port: server.port }
}
