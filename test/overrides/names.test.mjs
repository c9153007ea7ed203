import assert from 'node:assert/strict'
import { runFile } from '../support/run-program.mjs'

/** What some supported versions of GLib or GTK lack. */
const NEWER = [
  'GLib.unix_signal_add_full',
  'Gdk.init',
  'Gio.DBusConnection.register_object_with_closures2',
  'Gio.Socket.receive_bytes',
  'Gio.Socket.receive_bytes_from',
]

async function unknownWith(gtk) {
  const program = new URL('list-mistakes.mjs', import.meta.url)
  const { stdout, stderr } = await runFile(program, { args: [gtk] })
  assert.equal(stderr, '')
  const [count, ...unknown] = stdout.trim().split('\n')
  assert.ok(Number(count) > 300, count)
  return unknown
}

describe('the files of lib/overrides/', () => {
  it('are named after real types, and override only what a typelib has', async () => {
    const [unknown, unknownInGtk3] = await Promise.all(['4.0', '3.0'].map(unknownWith))
    assert.deepEqual(
      unknown.filter((id) => unknownInGtk3.includes(id) && !NEWER.includes(id)),
      [],
    )
  })
})
