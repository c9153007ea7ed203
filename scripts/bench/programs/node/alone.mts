import { once } from 'node:events'
import { Agent, createServer, get, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { countBytes } from '../measure/count-bytes.mjs'
import { inLanes } from '../measure/in-lanes.mjs'
import { measure, type Operations } from '../measure/measure.cjs'

/** Enough that some are always due, so that the clock measures work and not waiting. */
const TIMERS = 10_000

/** That many chains of callbacks, each of which schedules the next. */
function chains(width: number, schedule: (callback: () => void) => void): Operations {
  return (count) =>
    new Promise((resolve) => {
      let [unstarted, sum] = [count, 0]
      function next(): void {
        if (unstarted-- > 0) schedule(onDue)
      }
      function onDue(): void {
        if (++sum === count) resolve(sum)
        next()
      }
      for (let chain = 0; chain < width; chain++) next()
    })
}

await measure({
  timers: () => chains(TIMERS, (callback) => setTimeout(callback, 1)),

  turn: () => chains(1, setImmediate),

  async http() {
    const server = createServer((_request, response) => response.end('1'))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const { port } = server.address() as AddressInfo
    const options = { host: '127.0.0.1', port, agent: new Agent({ keepAlive: true }) }
    return inLanes(1, async () =>
      countBytes(await new Promise<IncomingMessage>((resolve) => get(options, resolve))),
    )
  },
})
