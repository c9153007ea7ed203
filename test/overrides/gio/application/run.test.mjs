import assert from 'node:assert/strict'
import { projectRoot, runCommand, runProgram } from '../../../support/run-program.mjs'
import { application, assertEnded, program, ready, useBus } from './support.mjs'

const COMMON_JS = `
  const { Gio } = require('node-gio')
  const { setTimeout: sleep } = require('node:timers/promises')
  const flags = Gio.ApplicationFlags.HANDLES_COMMAND_LINE
  const app = new Gio.Application({ applicationId: 'org.example.Run', flags })
  app.on('command-line', async (commandLine) => {
    await sleep(1)
    console.log(commandLine.getArguments().slice(1).join())
    return 7
  })
  app.on('shutdown', async () => {
    await sleep(1)
    console.log('shutdown')
  })`
const MODULE = `
  import { createRequire } from 'node:module'
  const require = createRequire(import.meta.url)
  ${COMMON_JS}`

describe('Application.runAsync', () => {
  const bus = useBus()
  const report = `app.runAsync().then((status) => console.log('status', status))`

  for (const [where, source, type] of [
    ['an ES module', `${MODULE}\nawait ${report}`],
    ['CommonJS', `${COMMON_JS}\n${report}`, 'commonjs'],
    ['after an await of Gio', `${MODULE}\nawait Gio.busGet(Gio.BusType.SESSION)\nawait ${report}`],
    ['a timer', `${COMMON_JS}\nsetTimeout(() => ${report})`, 'commonjs'],
  ]) {
    it(`resolves with the status after shutdown, from ${where}`, async () => {
      assertEnded(await bus.run(source, { type, args: ['a', 'b'] }), [
        'a,b',
        'shutdown',
        'status 7',
      ])
    })
  }

  it('passes all arguments of a program that has no script', async () => {
    const args = ['-e', `${COMMON_JS}\n${report}`, 'a', 'b']
    const result = await runCommand(process.execPath, args, bus.on({ cwd: projectRoot }))
    assertEnded(result, ['a,b', 'shutdown', 'status 7'])
  })

  it('is its own primary without a session bus', async () => {
    const source = application(`
      app.on('activate', () => log(app.getIsRemote(), app.getDbusConnection()))`)
    assertEnded(await runProgram(source), ['false null'])
  })

  it('drops notifications without a session bus', async () => {
    const source = application(`app.on('activate', () => {
      app.sendNotification('id', Gio.Notification.new('Saved'))
      app.withdrawNotification('id')
      log('went on')
    })`)
    assertEnded(await runProgram(source), ['went on'])
  })

  it('ends though Node is always busy', async () => {
    const source = application(`
      const spin = () => process.exitCode ?? setImmediate(spin)
      app.on('activate', async () => { spin(); await sleep(20) })`)
    assertEnded(await bus.run(source), [])
  })

  it('keeps Node working, with handles opened before it, and Gio afterwards', async () => {
    const source = application(`
      import { execFile } from 'node:child_process'
      import { readFile } from 'node:fs/promises'
      import { createServer } from 'node:http'
      import { promisify } from 'node:util'
      import { Worker } from 'node:worker_threads'
      const server = createServer((_, response) => response.end('http')).listen(0, '127.0.0.1')
      await once(server, 'listening')
      const file = Gio.File.newForPath(import.meta.filename)
      app.on('activate', async () => {
        log(await (await fetch('http://127.0.0.1:' + server.address().port)).text())
        log((await promisify(execFile)('printf', ['child'])).stdout)
        const code = 'import("node:worker_threads").then((w) => w.parentPort.postMessage("worker"))'
        log(...(await once(new Worker(code, { eval: true }), 'message')))
        log((await readFile(file.getPath())).equals((await file.loadContentsAsync())[0]))
        await new Promise(process.nextTick)
        server.close()
        server.closeAllConnections()
      })`)
    const after = `\nlog((await file.queryInfoAsync('standard::*', 0)).getSize() > 0)`
    assertEnded(await bus.run(source + after), ['http', 'child', 'worker', 'true', 'true'])
  })

  it('calls signal handlers, in which quit() ends it despite a hold', async () => {
    const child = bus.start(
      application(`
        process.on('SIGINT', () => app.quit())
        app.on('activate', () => { app.hold(); log('ready') })
        app.on('shutdown', () => log('shutdown'))`),
    )
    ;(await ready(child)).kill('SIGINT')
    assertEnded(await child.exited, ['ready', 'shutdown'])
  })

  it('does not turn the loop while idle', async () => {
    const { stdout } = await bus.run(
      application(`
        app.on('activate', async () => {
          await sleep(20)
          const before = performance.nodeTiming.uvMetricsInfo.loopCount
          await sleep(400)
          log(performance.nodeTiming.uvMetricsInfo.loopCount - before)
        })`),
    )
    assert.match(stdout, /^[1-9]\n$/)
  })

  it('does not start an application that has been told to quit', async () => {
    const source = program(`
      for (const early of [true, false]) {
        const app = new Gio.Application()
        app.on('startup', () => log('startup'))
        if (early) app.quit()
        const running = app.runAsync()
        app.quit()
        log(await running)
      }`)
    assertEnded(await bus.run(source), [0, 0])
  })

  it('runs one application after another, but none twice and no two at once', async () => {
    const source = program(`
      const [first, second] = [1, 2].map((n) => new Gio.Application().on('activate', () => log(n)))
      const refusal = (error) => log(error.message)
      await first.runAsync(['x', 1]).catch(refusal)
      const running = first.runAsync()
      await second.runAsync().catch(refusal)
      await running
      await first.runAsync().catch(refusal)
      await second.runAsync([])`)
    assertEnded(await bus.run(source), [
      'Gio.Application.runAsync: argument "argv"[1] must be a string without NUL characters; got 1',
      'Gio.Application.runAsync: another application is running in this process; await it first',
      1,
      'Gio.Application.runAsync: an application can be run only once; make a new one',
      2,
    ])
  })

  describe('and the blocking run', () => {
    it('returns the status in CommonJS, and replaces no global', async () => {
      const source = `
        const globals = () => [setTimeout, setInterval, setImmediate, process.nextTick, Promise.prototype.then]
        const before = globals()
        ${COMMON_JS}
        console.log('status', app.run(['name', 'a']))
        console.log(globals().every((each, index) => each === before[index]))
        require('node:util').promisify(setTimeout)(1, 'later').then(console.log)`
      const lines = ['a', 'shutdown', 'status 7', 'true', 'later']
      assertEnded(await bus.run(source, { type: 'commonjs' }), lines)
    })

    it('reports what ticks throw, and runs those after them', async () => {
      const source = `
        const app = new (require('node-gio').Gio.Application)()
        process.on('uncaughtException', (error) => console.log('caught', error))
        app.on('activate', () => {
          for (const n of [1, 2]) process.nextTick(() => { throw n })
          process.nextTick(app.hold().close)
        })
        console.log(app.run())`
      assertEnded(await bus.run(source, { type: 'commonjs' }), ['caught 1', 'caught 2', 0])
    })

    it('calls signal handlers', async () => {
      const source = `
        const app = new (require('node-gio').Gio.Application)()
        process.on('SIGINT', () => app.quit())
        app.on('activate', () => { app.hold(); console.log('ready') })
        console.log(app.run())`
      const child = await ready(bus.start(source, { type: 'commonjs' }))
      child.kill('SIGINT')
      assertEnded(await child.exited, ['ready', 0])
    })

    it("gives its status to the process after an await, where it can't block", async () => {
      const source = `${MODULE}\nawait null\nconsole.log(app.run(['name', 'a']))`
      assertEnded(await bus.run(source), [undefined, 'a', 'shutdown'], 7)
    })

    it('gives the status at the top of an ES module, whether or not it can block there', async () => {
      const source = `${MODULE}\nprocess.exitCode = app.run(['name', 'a'])`
      assertEnded(await bus.run(source), ['a', 'shutdown'], 7)
    })

    it('says to use runAsync if the program exits with its result after an await', async () => {
      const { code, stderr } = await bus.run(`${MODULE}\nawait null\nprocess.exit(app.run([]))`)
      assert.equal(code, 1)
      assert.match(stderr, /cannot block here.*await app\.runAsync\(\)/)
    })
  })
})
