// Much work that is ready at once. Each handler takes a millisecond, and the tests count how many
// run between two turns of Node's: a slow machine makes that fewer, never more.
import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const START = `
  import assert from 'node:assert/strict'
  import { writeFileSync } from 'node:fs'
  import { Gio, GLib, GObject, getGType, signalEvents } from 'node-gio'
  const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
  const upTo = (count) => Array.from({ length: count }, (_, n) => n)
  const seen = []
  let inARow = 0, mostInARow = 0
  const timer = setInterval(() => (inARow = 0), 1)
  function note(value) {
    mostInARow = Math.max(mostInARow, ++inARow)
    seen.push(value)
  }
  const work = (value) => (block(1), note(value))
  const until = async (holds) => { while (!holds()) await new Promise((go) => setTimeout(go, 1)) }
`

const LOOPS = {
  "Node's loop": 'await main()',
  runAsync: `
    const loop = GLib.MainLoop.new(null, false)
    GLib.idleAdd(0, () => void main().then(() => loop.quit()))
    await loop.runAsync()`,
}

const monitorBurst = (count) => `
  const monitor = Gio.File.newForPath('.').monitorDirectory(Gio.FileMonitorFlags.NONE)
  const burst = () => { for (const n of upTo(${count})) writeFileSync(String(n), ''); block(200) }
  const { CREATED } = Gio.FileMonitorEvent`

const CASES = {
  'runs ready idles in order, with timers in between': `
    for (const n of upTo(300)) GLib.idleAdd(0, () => void work(n))
    await until(() => seen.length === 300)
    assert.deepEqual(seen, upTo(300))`,
  'runs due timeouts in order, with timers in between': `
    for (const n of upTo(300)) GLib.timeoutAdd(0, 0, () => void work(n))
    await until(() => seen.length === 300)
    assert.deepEqual(seen, upTo(300))`,
  'gives each repeating idle its turn, under its own priority and identity': `
    for (const n of upTo(120)) {
      let left = 2
      const id = GLib.idleAdd(7, () => {
        const source = GLib.mainCurrentSource()
        assert.deepEqual([source.getId(), source.getPriority()], [id, 7])
        work(n)
        return --left > 0
      })
    }
    await until(() => seen.length === 240)
    assert.deepEqual(seen.slice(0, 120), upTo(120))`,
  'does not run a source that was removed while it waited': `
    const ids = upTo(900).map((n) => GLib.idleAdd(0, () => {
      work(n)
      if (n === 50) for (const id of ids.slice(51, 850)) GLib.sourceRemove(id)
    }))
    await until(() => seen.at(-1) === 899)
    assert.deepEqual(seen, upTo(900).filter((n) => n <= 50 || n >= 850))`,
  'keeps the order when a handler iterates the context itself': `
    for (const n of upTo(300)) GLib.idleAdd(0, () => {
      work(n)
      if (n === 280) while (GLib.MainContext.default().iteration(false));
    })
    await until(() => seen.length === 300)
    assert.deepEqual(seen, upTo(300))`,
  "emits a file monitor's events in order, with timers in between": `${monitorBurst(300)}
    monitor.on('changed', (file, _, kind) => kind === CREATED && work(Number(file.getBasename())))
    burst()
    await until(() => seen.length === 300)
    assert.deepEqual(seen, upTo(300))`,
  "drops a cancelled monitor's waiting events": `${monitorBurst(100)}
    monitor.on('changed', () => (work(), seen.length === 40 && monitor.cancel()))
    burst()
    await until(() => seen.length >= 40)
    await new Promise((go) => GLib.idleAdd(GLib.PRIORITY_LOW, () => void go()))
    assert.equal(seen.length, 40)`,
  'lets a prompt reader read a burst far past its limit': `${monitorBurst(300)}
    setImmediate(burst)
    for await (const [file, , kind] of signalEvents(monitor, 'changed', { limit: 2 }))
      if (kind === CREATED && seen.push(Number(file.getBasename())) === 300) break
    assert.deepEqual(seen, upTo(300))`,
  'releases collected objects over several turns': `
    const groups = upTo(300).map((n) => {
      const group = GObject.SignalGroup.new(getGType(Gio.SimpleAction))
      group.setTarget(Gio.SimpleAction.new('a', null))
      return group.on('unbind', () => work(n))
    })
    await until(() => (seen.length || gc(), seen.length === groups.length))`,
}

for (const [loop, run] of Object.entries(LOOPS)) {
  describe(`a backlog under ${loop}`, () => {
    for (const [behaviour, body] of Object.entries(CASES)) {
      it(behaviour, async () => {
        const source = `${START} async function main() { ${body} }\n${run}
          clearInterval(timer)
          console.log(mostInARow)`
        const [mostInARow] = await outputOf(source, { cwd: temporaryFolder() })
        assert.ok(Number(mostInARow) < 100, `${mostInARow} handlers ran in a row`)
      })
    }
  })
}

describe('a backlog', () => {
  it('leaves room for timers under a blocking run()', async () => {
    const source = `${START}
      const loop = GLib.MainLoop.new(null, false)
      for (const n of upTo(300)) GLib.idleAdd(0, () => void (work(n), n === 299 && loop.quit()))
      loop.run()
      clearInterval(timer)
      console.log(seen.length, mostInARow < 100)`
    const commonjs = source.replace(/import (.*) from (.*)/g, 'const $1 = require($2)')
    assert.deepEqual(await outputOf(commonjs, { type: 'commonjs' }), ['300 true'])
  })

  it('is dispatched whole by an iteration that the program runs', async () => {
    const source = `${START}
      for (const n of upTo(50)) GLib.idleAdd(0, () => void work(n))
      GLib.MainContext.default().iteration(false)
      clearInterval(timer)
      console.log(seen.length)`
    assert.deepEqual(await outputOf(source), ['50'])
  })

  it('leaves the child source of a pollable stream to its parent', async () => {
    const source = `${START}
      for (const n of upTo(30)) GLib.idleAdd(0, () => void work(n))
      const stream = Gio.MemoryInputStream.newFromBytes(GLib.Bytes.new(Buffer.from('a')))
      const ready = stream.createSource(null)
      await new Promise((resolve) => {
        ready.setCallback(() => void resolve())
        ready.attach(null)
      })
      await until(() => seen.length === 30)
      clearInterval(timer)`
    assert.deepEqual(await outputOf(source), [])
  })
})

describe("a file monitor's backlog", () => {
  it('holds 100,000 events, warns once of the rest, and then takes events again', async () => {
    const source = `${START} ${monitorBurst(100)}
      const { CHANGED, DELETED } = Gio.FileMonitorEvent, file = Gio.File.newForPath('flood')
      const idle = () => new Promise((go) => GLib.idleAdd(GLib.PRIORITY_LOW, () => void go()))
      process.removeAllListeners('warning').on('warning', ({ code }) => console.log(code))
      let isSlow = true, handled = 0, last
      monitor.on('changed', (_, __, kind) => (isSlow ? work() : handled++, (last = kind)))
      burst()
      // The first slice is over, so the rest of the burst waits, and these join it.
      await until(() => seen.length > 0)
      isSlow = false
      for (let n = 0; n < 100_100; n++) monitor.emitEvent(file, file, CHANGED)
      await idle()
      monitor.emitEvent(file, file, DELETED)
      clearInterval(timer)
      console.log(handled, last === DELETED)`
    const lines = await outputOf(source, { cwd: temporaryFolder() })
    assert.deepEqual(lines, ['NODE_GIO_EVENTS_DROPPED', '100001 true'])
  })
})

describe('a stack overflow', () => {
  const RECURSIONS = {
    'a signal handler': `const action = new Gio.SimpleAction({ name: 'a' })
      const recurse = () => action.activate(null)
      action.on('activate', recurse)`,
    'a callback': `const store = Gio.ListStore.new(GObject.Object), item = new GObject.Object()
      store.append(item)
      const recurse = () => store.findWithEqualFunc(item, recurse)`,
  }
  for (const [where, definition] of Object.entries(RECURSIONS)) {
    it(`in ${where} is reported once, also if the program has nothing else to do`, async () => {
      // Each round starts deeper, so that the stack ends at another place in the cycle of calls.
      const source = `import { Gio, GObject } from 'node-gio'
        process.on('uncaughtException', (error) => console.log(round, String(error)))
        ${definition}
        const below = (frames) => (frames ? below(frames - 1) : recurse())
        let round = 0
        process.on('beforeExit', () => round < 20 && setImmediate(() => below(3 * ++round)))`
      const report = (_, n) => `${n + 1} RangeError: Maximum call stack size exceeded`
      assert.deepEqual(await outputOf(source), Array.from({ length: 20 }, report))
    })
  }
})
