import { once } from 'node:events'
import { measure } from '../measure/measure.cjs'
import { echoDtls, serveTls } from './ends.mjs'

const CHUNK = Buffer.alloc(64 * 1024, 1)

await measure({
  async throughput(certFile, keyFile, size) {
    let onData = (_chunk: Buffer): void => undefined
    const connect = await serveTls(certFile, keyFile, (server) =>
      server.on('data', (chunk: Buffer) => onData(chunk)),
    )
    const client = await connect()
    return async (count) => {
      const total = count * Number(size)
      const received = new Promise<number>((resolve) => {
        let sum = 0
        onData = ({ length }) => {
          if ((sum += length) >= total) resolve(sum)
        }
      })
      for (let sent = 0; sent < total; sent += CHUNK.length)
        if (!client.write(CHUNK)) await once(client, 'drain')
      return received
    }
  },

  async echo(certFile, keyFile, size) {
    const connect = await echoDtls(certFile, keyFile)
    const client = await connect()
    const message = Buffer.alloc(Number(size), 1)
    return async (count) => {
      let sum = 0
      while (count-- > 0) {
        await client.send(message)
        sum += (await client.receive())?.length ?? 0
      }
      return sum
    }
  },
})
