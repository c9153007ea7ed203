import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'

const COMMONJS = { type: 'commonjs' }
const REQUIRE = `const Gtk = require('node-gio').loadNamespace('Gtk', '3.0');`
const IMPORT = `import { loadNamespace } from 'node-gio'
  const Gtk = loadNamespace('Gtk', '3.0');`
const QUIT_LATER = `setTimeout(async () => {
    await (await import('node:fs/promises')).stat('/')
    console.log('level', Gtk.mainLevel())
    Gtk.mainQuit()
  }, 20).unref();`

describe("GTK 3's main loop", () => {
  it('blocks while Node goes on, and a needless quit does nothing', async () => {
    const source = `${REQUIRE} ${QUIT_LATER}
      const before = setTimeout
      Gtk.mainQuit()
      Gtk.main()
      console.log('ended', Gtk.mainLevel(), setTimeout === before)`
    assert.deepEqual(await outputOf(source, COMMONJS), ['level 1', 'ended 0 true'])
  })

  it('holds the process until mainQuit at the top level of an ES module', async () => {
    assert.deepEqual(await outputOf(`${IMPORT} ${QUIT_LATER} Gtk.main()`), ['level 1'])
  })

  it('counts as running, and can be quit, as soon as it returns after an await', async () => {
    const source = `${IMPORT} await null
      Gtk.main()
      console.log(Gtk.mainLevel())
      Gtk.mainQuit()
      console.log(Gtk.mainLevel())`
    assert.deepEqual(await outputOf(source), ['1', '0'])
  })

  it('nests', async () => {
    const source = `${REQUIRE}
      setTimeout(() => { ${QUIT_LATER} Gtk.main(); console.log('inner'); Gtk.mainQuit() })
      Gtk.main()
      console.log('outer')`
    assert.deepEqual(await outputOf(source, COMMONJS), ['level 2', 'inner', 'outer'])
  })
})
