// Each connection has one message echoed, and is closed.
import { countBytes } from '../measure/count-bytes.mjs'
import { inLanes } from '../measure/in-lanes.mjs'
import { watchUsage } from '../measure/watch-usage.mjs'
import { echoDtls, serveTls } from './ends.mjs'

await watchUsage({
  async tls(certFile, keyFile, size) {
    const connect = await serveTls(certFile, keyFile, (server) => server.pipe(server))
    return inLanes(4, async () => {
      const client = await connect()
      const echoed = await countBytes(client.end(Buffer.alloc(Number(size))))
      await client.close()
      return echoed
    })
  },

  async dtls(certFile, keyFile, size) {
    const connect = await echoDtls(certFile, keyFile)
    return inLanes(4, async () => {
      const client = await connect()
      await client.send(Buffer.alloc(Number(size)))
      const echo = await client.receive()
      await client.close()
      return echo?.length ?? 0
    })
  },
})
