// Node inside the C functions that run GLib's loop themselves.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf } from '../../support/output-of.mjs'
import { projectRoot, runProgram } from '../../support/run-program.mjs'

const COMMONJS = { type: 'commonjs' }
const START = `const { Gio, GLib, loadNamespace } = require('node-gio')
  const fs = require('node:fs'), { once } = require('node:events'), { promisify } = require('node:util');`

/** Each defines `run` and `quit`. */
const LOOPS = {
  'MainLoop.run()': `${START} const loop = GLib.MainLoop.new(null, false)
    const run = () => loop.run(), quit = () => loop.quit();`,
  'Application.run()': `${START} const app = new Gio.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE })
    app.on('activate', () => app.hold())
    const run = () => app.run([]), quit = () => app.quit();`,
  'Gtk.main()': `${START} const { main: run, mainQuit: quit } = loadNamespace('Gtk', '3.0');`,
}
const MAIN_LOOP = LOOPS['MainLoop.run()']

describe('an exception inside a blocking run', () => {
  const THROW = `const log = console.log, fail = (what) => () => { throw what }
    process.on('uncaughtException', (error, origin) => log(origin, error.message ?? error))
    setImmediate(() => { setImmediate(fail('from an early immediate')); throw 'early immediate' })
    setImmediate(() => setImmediate(() => fs.stat('/', () => {
      process.nextTick(fail('tick of I/O'))
      setImmediate(fail('immediate'))
      setImmediate(function (a, b) {
        log(a, b, this.constructor.name)
        process.nextTick(fail('tick between immediates'))
        process.nextTick(log, 'next tick')
        clearImmediate(cleared)
      }, 1, 2)
      const cleared = setImmediate(fail('cleared'))
      setImmediate(() => { Promise.reject(new Error('rejection')) })
      setImmediate(() => setTimeout(() => {
        setTimeout(() => fs.stat('/', () => { setTimeout(quit, 5); throw 'I/O' }), 5)
        throw 'timer'
      }))
    })));`
  let withoutRun
  before(async () => {
    withoutRun = await outputOf(`${START} const quit = () => {}; ${THROW}`, COMMONJS)
    assert.equal(withoutRun.length, 10)
  })

  for (const [name, loop] of Object.entries(LOOPS)) {
    it(`reaches uncaughtException in ${name} as it does without`, async () => {
      const lines = await outputOf(`${loop} ${THROW} run(); log('returned')`, COMMONJS)
      assert.deepEqual(lines.toSorted(), [...withoutRun, 'returned'].toSorted())
      assert.equal(lines.at(-1), 'returned')
    })
  }

  it("leaves async hooks' stack sound", async () => {
    const source = `${MAIN_LOOP} ${THROW}
      require('node:async_hooks').createHook({ before() {}, after() {} }).enable()
      setTimeout(run)`
    assert.deepEqual((await outputOf(source, COMMONJS)).toSorted(), withoutRun.toSorted())
  })

  it('is survived when the run began in the handler of an earlier one', async function () {
    // Later versions may abort of their own accord, as the manual says.
    if (parseInt(process.versions.node) > 20) this.skip()
    const source = `${MAIN_LOOP}
      process.on('uncaughtException', (error) => {
        console.log(error)
        if (error === 'second') quit()
        else run(), console.log('returned')
      })
      setImmediate(() => { throw 'first' })
      setImmediate(() => { throw 'second' })`
    assert.deepEqual(await outputOf(source, COMMONJS), ['first', 'second', 'returned'])
  })

  for (const start of ['setImmediate(', 'setTimeout(', 'process.nextTick(', "fs.stat('/', "]) {
    it(`ends the process with status 1 if nobody handles it, from ${start}…)`, async () => {
      const source = `${MAIN_LOOP} ${start}() => { throw new Error('a bug') }); run()`
      const { code, stderr } = await runProgram(source, COMMONJS)
      assert.equal(code, 1)
      assert.match(stderr, /^Error: a bug$/m)
    })
  }
})

describe("Node's work inside a blocking run", () => {
  const WORK = `const { Worker, MessageChannel } = require('node:worker_threads')
    const crypto = require('node:crypto'), zlib = require('node:zlib'), dns = require('node:dns')
    const echo = () => new Worker(
      "const { parentPort: port } = require('node:worker_threads'); port.on('message', (m) => port.postMessage(m))",
      { eval: true })
    const worker = echo(), server = require('node:http').createServer((_, reply) => reply.end('fetched'))
    async function work() {
      await promisify(setTimeout)(5)
      worker.postMessage('echoed')
      console.log(...await once(worker, 'message'))
      console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text())
      await promisify(crypto.randomBytes)(8)
      await promisify(zlib.gzip)('text')
      await dns.promises.lookup('localhost')
      await fs.promises.readFile(__filename)
      quit()
    }
    function block() { work(); run(); console.log('returned'); process.exit() }
    const ready = Promise.all([once(worker, 'online'), once(server.listen(0, '127.0.0.1'), 'listening')]);`
  const PLACES = {
    fs: `fs.readFile(__filename, block)`,
    crypto: `crypto.pbkdf2('a', 'b', 1, 8, 'sha256', block)`,
    zlib: `zlib.gzip('text', block)`,
    dns: `dns.lookup('localhost', block)`,
    'a message port': `const { port1, port2 } = new MessageChannel(); port1.once('message', block); port2.postMessage(0)`,
    'the same worker': `worker.once('message', block).postMessage(0)`,
    "a worker's exit": `new Worker('', { eval: true }).on('exit', block)`,
    'a child process': `require('node:child_process').execFile('true', block)`,
    'a socket': `require('node:net').connect(server.address().port, '127.0.0.1', block)`,
    'a signal': `process.once('SIGUSR2', block).kill(process.pid, 'SIGUSR2')`,
    Gio: `Gio.File.newForPath('/').queryInfoAsync('*', 0, 0, null, block)`,
  }
  const DONE = ['echoed', 'fetched', 'returned']

  for (const [place, start] of Object.entries(PLACES)) {
    it(`goes on when MainLoop.run() is called back by ${place}`, async () => {
      const source = `${MAIN_LOOP} ${WORK} ready.then(() => { ${start} })`
      assert.deepEqual(await outputOf(source, COMMONJS), DONE)
    })
  }

  for (const name of ['Application.run()', 'Gtk.main()']) {
    it(`goes on when ${name} is called back by fs`, async () => {
      const source = `${LOOPS[name]} ${WORK} ready.then(() => { ${PLACES.fs} })`
      assert.deepEqual(await outputOf(source, COMMONJS), DONE)
    })
  }

  it('includes what the thread pool finished together with the caller, once and in order', async () => {
    const source = `${MAIN_LOOP}
      const marker = require('node:os').tmpdir() + '/node-gio-' + process.pid
      fs.stat('/', () => { run(); console.log('returned') })
      fs.stat('/', () => console.log('second'))
      fs.stat('/', () => { console.log('third'); quit() })
      fs.mkdir(marker, () => fs.rmdirSync(marker))
      while (!fs.existsSync(marker));`
    const options = { ...COMMONJS, env: { UV_THREADPOOL_SIZE: '1', UV_USE_IO_URING: '0' } }
    assert.deepEqual(await outputOf(source, options), ['second', 'third', 'returned'])
  })

  it("lets an I/O callback's ticks run before immediates, and block in turn", async () => {
    const source = `${MAIN_LOOP}
      fs.stat('/', () => {
        const inner = GLib.MainLoop.new(null, false)
        setImmediate(() => { console.log('immediate'); inner.quit() })
        process.nextTick(() => { console.log('tick'); inner.run(); console.log('inner'); quit() })
      })
      run()`
    assert.deepEqual(await outputOf(source, COMMONJS), ['tick', 'immediate', 'inner'])
  })
})

describe("a blocking run, whatever the program has done to Error's stack", () => {
  for (const change of [
    `Error.prepareStackTrace = () => 'custom'`,
    `Error.prepareStackTrace = () => { throw new Error('called') }`,
    `Error.stackTraceLimit = 0; Object.freeze(Error)`,
  ]) {
    it(`blocks in a timer and not in an immediate, after ${change}`, async () => {
      const source = `${MAIN_LOOP} ${change}
        const attempt = (place) => { setTimeout(() => { console.log('quit'); quit() }, 5); run(); console.log(place) }
        setImmediate(() => { attempt('immediate'); setTimeout(attempt, 10, 'timer') })`
      assert.deepEqual(await outputOf(source, COMMONJS), ['immediate', 'quit', 'quit', 'timer'])
    })
  }
})

describe('--pending-deprecation', () => {
  const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
  const entries = Object.keys(exports).map((path) => `require('node-gio${path.slice(1)}');`)

  for (const [name, loop] of Object.entries(LOOPS)) {
    it(`finds nothing to warn of in any entry point, or in ${name}`, async () => {
      const source = `${entries.join('')} ${loop}
        setTimeout(() => process.nextTick(quit), 5); run(); console.log('returned')`
      const options = { ...COMMONJS, nodeArgs: ['--pending-deprecation'] }
      assert.deepEqual(await outputOf(source, options), ['returned'])
    })
  }
})
