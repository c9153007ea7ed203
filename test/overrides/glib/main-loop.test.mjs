import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { outputOf } from '../../support/output-of.mjs'
import { startProgram } from '../../support/run-program.mjs'

const COMMONJS = { type: 'commonjs' }
const START = `const { Gio, GLib } = require('node-gio')
  const loop = GLib.MainLoop.new(null, false);`

describe('GLib.MainLoop', () => {
  it('resolves runAsync when it is told to quit', async () => {
    const loop = GLib.MainLoop.new(null, false)
    const running = loop.runAsync()
    assert.equal(loop.isRunning(), true)
    GLib.idleAdd(GLib.PRIORITY_DEFAULT, () => (loop.quit(), false))
    await running
    assert.equal(loop.isRunning(), false)
  })

  it('holds the process during runAsync', async () => {
    const source = `${START} setTimeout(() => loop.quit(), 30).unref()
      loop.runAsync().then(() => console.log('ended'))`
    assert.deepEqual(await outputOf(source, COMMONJS), ['ended'])
  })

  const work = `(async () => {
    await require('node:timers/promises').setTimeout(1)
    await require('node:timers/promises').setImmediate()
    await require('node:fs/promises').stat('/')
    await Gio.File.newForPath('/').queryInfoAsync('*', 0)
    console.log('worked')
    loop.quit()
  })()
  loop.run()
  console.log('returned')
  Gio.File.newForPath('/').queryInfoAsync('*', 0).then(() => console.log('still works'))`
  const places = {
    'the top level': work,
    'a timer': `setTimeout(() => { ${work} })`,
    'one of several timers': `setTimeout(() => {}); setTimeout(() => { ${work} }); setTimeout(() => {})`,
    'an idle callback': `GLib.idleAdd(0, () => { ${work}; return false })`,
  }
  for (const [place, source] of Object.entries(places)) {
    it(`blocks in run() at ${place}, while timers, immediates, promises and I/O go on`, async () => {
      assert.deepEqual(await outputOf(START + source, COMMONJS), [
        'worked',
        'returned',
        'still works',
      ])
    })
  }

  // Whether that is inside a promise job, and so whether run() blocks, depends on Node's version.
  it('lets promises go on when the top level of an ES module calls run()', async () => {
    const source = `import { GLib } from 'node-gio'
      const loop = GLib.MainLoop.new(null, false)
      setTimeout(async () => { await null; console.log('quit'); loop.quit() }, 30).unref()
      loop.run()`
    assert.deepEqual(await outputOf(source), ['quit'])
  })

  it('holds the process instead of blocking when run() is called after an await', async () => {
    const source = `import { GLib } from 'node-gio'
      await null
      const loop = GLib.MainLoop.new(null, false)
      setTimeout(() => { console.log('quit'); loop.quit() }, 30).unref()
      loop.run()
      console.log('returned')`
    assert.deepEqual(await outputOf(source), ['returned', 'quit'])
  })

  for (const [place, call] of Object.entries({
    'an immediate': 'run()',
    'a tick between two immediates': 'process.nextTick(run)',
  })) {
    it(`holds the process instead of blocking in ${place}`, async () => {
      const source = `${START}
        const run = () => { loop.run(); console.log('returned') }
        setImmediate(() => {})
        setImmediate(() => ${call})
        setImmediate(() => setTimeout(() => { console.log('quit'); loop.quit() }, 30).unref())`
      assert.deepEqual(await outputOf(source, COMMONJS), ['returned', 'quit'])
    })
  }

  it('nests', async () => {
    const source = `${START}
      GLib.idleAdd(0, () => {
        const inner = GLib.MainLoop.new(null, false)
        setTimeout(() => inner.quit(), 1)
        inner.run()
        console.log('inner')
        loop.quit()
        return false
      })
      loop.run()
      console.log('outer')`
    assert.deepEqual(await outputOf(source, COMMONJS), ['inner', 'outer'])
  })

  it("leaves Node's globals alone", async () => {
    const source = `const globals = () => [setTimeout, setInterval, setImmediate, process.nextTick, queueMicrotask]
      const before = globals()
      ${START}
      GLib.idleAdd(0, () => (loop.quit(), false))
      loop.run()
      console.log(globals().every((value, index) => value === before[index]))
      require('node:util').promisify(setTimeout)(1, 'promisified').then(console.log)`
    assert.deepEqual(await outputOf(source, COMMONJS), ['true', 'promisified'])
  })

  it('lets a SIGINT handler run inside run()', async () => {
    const program = startProgram(
      `${START} process.on('SIGINT', () => loop.quit())
      GLib.idleAdd(0, () => console.log('running') ?? false)
      loop.run()
      console.log('interrupted')`,
      COMMONJS,
    )
    await program.nextLine()
    program.kill('SIGINT')
    const { code, stdout } = await program.exited
    assert.deepEqual({ code, stdout }, { code: 0, stdout: 'running\ninterrupted\n' })
  })

  it('reports what a timer throws inside run(), and runs on', async () => {
    const source = `${START}
      process.on('uncaughtException', (error) => { console.log(error.message); setTimeout(() => loop.quit()) })
      setTimeout(() => { throw new Error('thrown') })
      loop.run()
      console.log('returned')`
    assert.deepEqual(await outputOf(source, COMMONJS), ['thrown', 'returned'])
  })
})
