import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'

describe('a loop that is never idle', () => {
  const loops = {
    "Node's loop": 'loop.runAsync()',
    "GLib's own loop": 'loop.run()',
  }
  for (const [name, run] of Object.entries(loops)) {
    for (const priority of ['PRIORITY_DEFAULT', 'PRIORITY_HIGH']) {
      it(`releases collected objects, and lets idles wait, in ${name} at ${priority}`, async () => {
        const source = `const { Gio, GLib, GObject, getGType } = require('node-gio')
          const loop = GLib.MainLoop.new(null, false)
          let [alive, idles, rounds] = [0, 0, 0]
          // A group holds its target weakly, and tells when that is gone.
          globalThis.groups = Array.from({ length: 10 }, () => {
            const group = GObject.SignalGroup.new(getGType(Gio.SimpleAction))
            group.setTarget(Gio.SimpleAction.new('a', null))
            group.on('unbind', () => alive--)
            alive++
            GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE, () => (idles++, false))
            return group
          })
          GLib.idleAdd(GLib.${priority}, () => {
            gc()
            if (alive && ++rounds < 200) return true
            console.log(alive, 'alive,', idles, 'idles')
            loop.quit()
            return false
          })
          ${run}`
        assert.deepEqual(await outputOf(source, { type: 'commonjs' }), ['0 alive, 0 idles'])
      })
    }
  }

  it("leaves a program's single iteration to the source that is ready", async () => {
    const source = `const { Gio, GLib } = require('node-gio')
      Gio.SimpleAction.new('a', null)
      gc()
      GLib.idleAdd(GLib.PRIORITY_DEFAULT, () => (console.log('ran'), false))
      GLib.MainContext.default().iteration(false)
      console.log('after')`
    assert.deepEqual(await outputOf(source, { type: 'commonjs' }), ['ran', 'after'])
  })
})
