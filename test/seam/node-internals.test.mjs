// The private parts of Node.js that a blocking run leans on. If one of these fails on a new version,
// see lib/seam/node-queues.ts, lib/seam/call-stack.ts and lib/runtime/loop/can-block.ts.
import assert from 'node:assert/strict'
import { outputOf } from '../support/output-of.mjs'

const linesOf = (source, options) => outputOf(source, { type: 'commonjs', ...options })

const FRAMES = `
  Error.stackTraceLimit = Infinity
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() + ' ' + site.getFunctionName())
  const tell = (frames) => console.log(frames.test(new Error().stack.join('\\n')));`

describe("Node's internals", () => {
  it('link immediates both ways, and call each through _onImmediate', async () => {
    const source = `const first = setImmediate(() => console.log(first._idleNext === second))
      const second = setImmediate(() => console.log('original'), 'argument')
      console.log(second._idlePrev === first)
      second._onImmediate = (value) => console.log(value)`
    assert.deepEqual(await linesOf(source), ['true', 'true', 'argument'])
  })

  it('run ticks and promise jobs in _tickCallback, or in the prototype of its wrapper', async () => {
    const source = (tick) => `Promise.resolve().then(() => console.log('job'))
      process.nextTick(console.log, 'tick')
      ${tick}()
      console.log('returned')`
    const expected = ['tick', 'job', 'returned']
    assert.deepEqual(await linesOf(source('process._tickCallback')), expected)
    const unwrapped = source(`const beneath = Object.getPrototypeOf(process._tickCallback)
      ;(beneath === Function.prototype ? process._tickCallback : beneath)`)
    assert.deepEqual(await linesOf(unwrapped, { nodeArgs: ['--pending-deprecation'] }), expected)
  })

  it('show an immediate, the HTTP parser and an uncaught exception on the stack', async () => {
    const source = `${FRAMES}
      const http = require('node:http')
      process.once('uncaughtException', () => {
        tell(/emit\\nnode:internal\\/process\\/execution /)
        console.log(require('node:async_hooks').executionAsyncResource() === thrower)
      })
      const thrower = setImmediate(() => {
        tell(/^node:internal\\/timers processImmediate$/m)
        server.listen(0, '127.0.0.1', () =>
          http.get({ host: '127.0.0.1', port: server.address().port, agent: false }, (reply) => reply.resume()))
        throw new Error()
      })
      const server = http.createServer((_, reply) => {
        tell(/^node:\\S*http\\S* parserOn/m)
        reply.end()
        server.close()
      })`
    assert.deepEqual(await linesOf(source), ['true', 'true', 'true', 'true'])
  })
})
