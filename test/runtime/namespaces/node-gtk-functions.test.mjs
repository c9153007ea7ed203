import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'
import { source } from '../../support/sources.mjs'

describe("GTK 3's main loop", () => {
  it("is node-gtk's, in which Promises go on and a needless quit does nothing", async function () {
    if (!source('model/repository').installedNamespaces().includes('Gtk-3.0')) this.skip()
    const program = `
      const Gtk = require('node-gio').loadNamespace('Gtk', '3.0')
      Gtk.mainQuit()
      setTimeout(async () => {
        console.log('level', await Promise.resolve(Gtk.mainLevel()))
        Gtk.mainQuit()
      })
      Gtk.main()
      console.log('ended')`
    assert.deepEqual(await outputOf(program, { type: 'commonjs' }), ['level 1', 'ended'])
  })
})
