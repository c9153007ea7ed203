import assert from 'node:assert/strict'
import { runFile } from '../support/run-program.mjs'

/** What some supported versions of GLib or GTK lack. */
const NEWER = [
  'Gdk.init',
  'Gio.DBusConnection.register_object_with_closures2',
  'Gio.Socket.receive_bytes',
  'Gio.Socket.receive_bytes_from',
]

describe('the files of lib/overrides/', () => {
  it('are named after real types, and override only what a typelib has', async () => {
    const { stdout, stderr } = await runFile(new URL('list-mistakes.mjs', import.meta.url))
    assert.equal(stderr, '')
    const [count, ...unknown] = stdout.trim().split('\n')
    assert.ok(Number(count) > 300, count)
    assert.deepEqual(
      unknown.filter((id) => !NEWER.includes(id)),
      [],
    )
  })
})
