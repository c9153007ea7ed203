import assert from 'node:assert/strict'
import { runFile } from '../support/run-program.mjs'

const LIBRARIES = `GLib-2.0 GObject-2.0 Gio-2.0 Gtk-3.0 Gdk-3.0 Gtk-4.0 Gdk-4.0 Gsk-4.0 Graphene-1.0
  Pango-1.0 PangoCairo-1.0 Adw-1 GdkPixbuf-2.0 Soup-3.0 Gst-1.0 GstBase-1.0 GstApp-1.0 GstVideo-1.0
  Secret-1 Json-1.0 NM-1.0 Notify-0.7`.split(/\s+/)
const WITHOUT_SUSPECTS = ['PangoCairo-1.0', 'Notify-0.7', 'Adw-1']

// For one that fails: read its C source, then add a row to the namespace's ownership.ts in
// lib/model/corrections/, or its reason to ownership/harmless.mjs.
describe('each function whose GIR suggests that it keeps, takes, frees or lends memory', () => {
  for (const id of LIBRARIES) {
    it(`is covered in ${id}`, async () => {
      const program = new URL('ownership/list-uncovered.mjs', import.meta.url)
      const { code, stdout, stderr } = await runFile(program, { args: [id] })
      assert.equal(code, 0, stderr)
      const { suspects, uncovered } = JSON.parse(stdout)
      assert.deepEqual(uncovered, [])
      assert.ok(suspects > 0 || WITHOUT_SUSPECTS.includes(id), 'no suspects were found')
    })
  }
})
