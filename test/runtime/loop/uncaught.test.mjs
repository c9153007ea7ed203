import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'
import { runProgram } from '../../support/run-program.mjs'

const START = `import { Gio, GLib, GObject } from 'node-gio'
  const root = Gio.File.newForPath('/')
  function culprit() { throw new Error('thrown') };`

const CALLBACKS = {
  'an idle callback': 'GLib.idleAdd(0, culprit)',
  'a timeout': 'GLib.timeoutAdd(0, 1, culprit)',
  'a ready callback': "root.queryInfoAsync('*', 0, 0, null, culprit)",
  'a signal handler': "new Gio.Cancellable().on('cancelled', culprit).cancel()",
  'a comparison': `const store = Gio.ListStore.new(GObject.Object)
    store.append(root); store.insertSorted(root, culprit)`,
  'a virtual method': `class Model extends GObject.Object {
      static interfaces = [Gio.ListModel]
      virtual_getItemType() { return GObject.Object }
      virtual_getItem() { return null }
      virtual_getNItems() { culprit() }
    }
    new Model().getNItems()`,
}

describe('a throw in a callback', () => {
  for (const [kind, source] of Object.entries(CALLBACKS)) {
    it(`reaches uncaughtException once from ${kind}, and Gio goes on`, async () => {
      const lines = await outputOf(`${START}
        process.on('uncaughtException', async (error) => {
          console.log(error.message, /at (\\S+\\.)?culprit/.test(error.stack))
          console.log((await root.queryInfoAsync('standard::name', 0)).getName())
        })
        ${source}`)
      assert.deepEqual(lines, ['thrown true', '/'])
    })
  }

  it('ends the process with status 1 and its stack when nobody listens', async () => {
    const { code, stderr } = await runProgram(START + CALLBACKS['a timeout'])
    assert.equal(code, 1)
    assert.match(stderr, /Error: thrown\n\s+at culprit/)
  })
})
