import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { runProgram } from '../../support/run-program.mjs'

/** Each adds a watch of SIGTERM that calls `heard`, and gives the function that removes it. */
const SOURCES = {
  unixSignalAdd: `(heard) => {
    const id = GLib.unixSignalAdd(0, 15, () => (heard(), true))
    return () => GLib.sourceRemove(id)
  }`,
  unixSignalSourceNew: `(heard) => {
    const source = GLib.unixSignalSourceNew(15)
    source.setCallback(() => (heard(), true))
    source.attach(null)
    return () => source.destroy()
  }`,
}

/** `+x` adds a watch and `-x` removes it. After each step, all that are left must hear the signal. */
function programOf(source, steps) {
  return `import { GLib } from 'node-gio'
    const add = { glib: ${source}, node: (heard) => (process.on('SIGTERM', heard), () => process.off('SIGTERM', heard)) }
    const watches = new Map()
    setInterval(() => {}, 1000)
    for (const step of ${JSON.stringify(steps)}) {
      const name = step.slice(1), watch = watches.get(name) ?? {}
      if (step[0] === '+') watches.set(name, Object.assign(watch, { remove: add[name](() => watch.heard()) }))
      else watch.remove(), watches.delete(name)
      gc()
      await new Promise(setImmediate)
      const all = [...watches.values()].map((each) => new Promise((resolve) => (each.heard = resolve)))
      if (all.length === 0) continue
      process.kill(process.pid, 'SIGTERM')
      await Promise.all(all)
    }
    console.log('all heard')
    process.kill(process.pid, 'SIGTERM')`
}

describe("GLib's signal sources beside process.on", () => {
  for (const [name, source] of Object.entries(SOURCES)) {
    for (const steps of [
      '+node +glib -glib +glib -node -glib',
      '+glib +node -node +node -glib -node',
      '+glib -glib +node -node +glib -glib',
    ]) {
      it(`${name}: each hears the signal, which kills once none is left (${steps})`, async () => {
        const { signal, stdout, stderr } = await runProgram(programOf(source, steps.split(' ')))
        assert.deepEqual([signal, stdout, stderr], ['SIGTERM', 'all heard\n', ''])
      })
    }
  }

  it('neither holds the process nor adds a listener', async () => {
    const { code, stdout } = await runProgram(`import { GLib } from 'node-gio'
      GLib.unixSignalAdd(0, 15, () => true)
      console.log(process.listenerCount('SIGTERM'))`)
    assert.deepEqual([code, stdout], [0, '0\n'])
  })

  it('leaves the default action in place after a refused call', async () => {
    const { signal } = await runProgram(`import { GLib } from 'node-gio'
      try { GLib.unixSignalAdd(0, 15, 'no function') } catch { process.kill(process.pid, 'SIGTERM') }`)
    assert.equal(signal, 'SIGTERM')
  })

  it('refuses a signal that GLib cannot watch', () => {
    assert.throws(() => GLib.unixSignalAdd(0, 9, () => true), /SIGHUP/)
  })
})
