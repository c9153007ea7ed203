import assert from 'node:assert/strict'
import { AsyncLocalStorage } from 'node:async_hooks'
import { execFileSync } from 'node:child_process'
import { closeSync, openSync, writeSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises'
import { GLib, Gio } from 'node-gio'
import { temporaryFile } from '../../support/files.mjs'
import { outputOf } from '../../support/output-of.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

function openFifo() {
  const path = join(temporaryFolder(), 'fifo')
  execFileSync('mkfifo', [path])
  return openSync(path, 'r+')
}

function whenReady(fd, condition = GLib.IOCondition.IN) {
  return new Promise((resolve) => {
    GLib.unixFdAddFull(GLib.PRIORITY_DEFAULT, fd, condition, () => (resolve(), false))
  })
}

describe('the loop bridge', () => {
  const read = `Gio.File.newForPath(${JSON.stringify(temporaryFile('hello').getPath())})
    .loadContentsAsync().then(([contents]) => console.log(String(contents)))`
  const required = "const { Gio } = require('node-gio');"
  const places = {
    'the top level of an ES module': ['module', `import { Gio } from 'node-gio'; await ${read}`],
    CommonJS: ['commonjs', `${required} ${read}`],
    'a timer': ['commonjs', `${required} setTimeout(() => ${read}, 1)`],
    'an immediate': ['commonjs', `${required} setImmediate(() => ${read})`],
    'a microtask': ['commonjs', `${required} queueMicrotask(() => ${read})`],
    'an import made late': ['commonjs', `setTimeout(() => { ${required} ${read} }, 1)`],
  }
  for (const [place, [type, source]] of Object.entries(places)) {
    it(`completes an operation started from ${place}, and then exits`, async () => {
      assert.deepEqual(await outputOf(source, { type }), ['hello'])
    })
  }

  it('repeats a timeout until its callback returns false', async () => {
    let calls = 0
    const id = await new Promise((resolve) => {
      const id = GLib.timeoutAdd(
        GLib.PRIORITY_DEFAULT,
        1,
        () => ++calls < 3 || (resolve(id), false),
      )
    })
    assert.equal(calls, 3)
    assert.equal(GLib.MainContext.default().findSourceById(id), null)
  })

  it("runs Node's timers and I/O beside an idle source that never rests", async () => {
    let idles = 0
    const id = GLib.idleAdd(GLib.PRIORITY_HIGH, () => ++idles > 0)
    await delay(2)
    assert.equal(String(await readFile(temporaryFile('node').getPath())), 'node')
    GLib.sourceRemove(id)
    assert.ok(idles > 0)
  })

  it("runs GLib's sources beside immediates that never rest", async () => {
    let done = false
    const loading = temporaryFile('gio').loadContentsAsync()
    GLib.idleAdd(GLib.PRIORITY_LOW, () => !(done = true))
    void loading.then(() => GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, 1, () => !(done = 'both')))
    while (done !== 'both') await nextTurn()
    assert.equal(String((await loading)[0]), 'gio')
  })

  it('does not turn the loop while nothing happens', async () => {
    const [switches, turns] = await outputOf(`
      import { Gio, GLib } from 'node-gio'
      await Gio.File.newForPath('/').queryInfoAsync('standard::type', 0)
      const before = process.resourceUsage().voluntaryContextSwitches
      const { nodeTiming } = performance
      const idle = nodeTiming.idleTime, start = performance.now()
      await new Promise((resolve) => GLib.timeoutAdd(0, 500, () => (resolve(), false)))
      console.log(process.resourceUsage().voluntaryContextSwitches - before)
      console.log((nodeTiming.idleTime - idle) / (performance.now() - start))
    `)
    assert.ok(Number(switches) < 25, `${switches} wake-ups`)
    assert.ok(Number(turns) > 0.5, `asleep for only ${turns} of the time`)
  })

  it('watches a descriptor whose number was closed and reused within one turn', async () => {
    const first = openFifo()
    const id = GLib.unixFdAddFull(0, first, GLib.IOCondition.IN, () => assert.fail('no data'))
    const path = join(temporaryFolder(), 'fifo')
    execFileSync('mkfifo', [path])
    await delay(1)
    GLib.sourceRemove(id)
    closeSync(first)
    const second = openSync(path, 'r+')
    assert.equal(second, first)
    const ready = whenReady(second)
    await delay(1)
    writeSync(second, 'x')
    await ready
    closeSync(second)
  })

  it('serves two sources on one descriptor', async () => {
    const fd = openFifo()
    const events = []
    const readable = whenReady(fd).then(() => events.push('readable'))
    await whenReady(fd, GLib.IOCondition.OUT).then(() => events.push('writable'))
    writeSync(fd, 'x')
    await readable
    closeSync(fd)
    assert.deepEqual(events, ['writable', 'readable'])
  })

  it('finds a regular file ready, as poll does', async () => {
    const fd = openSync(temporaryFile('x').getPath())
    await assert.doesNotReject(whenReady(fd))
    closeSync(fd)
  })

  it('keeps AsyncLocalStorage across an await, a ready callback and a source', async () => {
    const storage = new AsyncLocalStorage()
    const file = temporaryFile('x')
    const stores = (name) =>
      storage.run(name, async () => {
        const inCallback = (start) =>
          new Promise((done) => start(() => void done(storage.getStore())))
        await file.queryInfoAsync('standard::size', Gio.FileQueryInfoFlags.NONE)
        return [
          storage.getStore(),
          await inCallback((callback) => file.loadContentsAsync(null, callback)),
          await inCallback((callback) => GLib.idleAdd(0, callback)),
        ]
      })
    assert.deepEqual(await Promise.all([stores('a'), stores('b')]), [
      ['a', 'a', 'a'],
      ['b', 'b', 'b'],
    ])
  })
})
