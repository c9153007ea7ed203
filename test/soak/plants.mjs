// Defects that SOAK_PLANT puts into the daemon, to show that each criterion can fail.
import { openSync } from 'node:fs'
import { GLib } from 'node-gio'
import { block } from '../faults/chance.mjs'
import { SAVES } from '../faults/saves.mjs'

export const PLANTS = {
  /** One way to save drops the last byte. It needs the work `files`. */
  loss() {
    SAVES.replaceContentsAsync = ({ file, bytes, signal }) =>
      file.replaceContentsAsync(bytes.subarray(0, -1), null, false, 0, signal)
  },
  /** A job that stops getting anything done. */
  standstill({ counter, repeat }) {
    const done = counter('planted work')
    let left = 10
    repeat('planted work', 100, () => left-- > 0 && done())
  },
  /** About 1 MiB a second, in GLib's memory. */
  memory({ repeat }) {
    const kept = []
    repeat('planted leak', 100, () => kept.push(GLib.Bytes.new(Buffer.alloc(100_000, 1))))
  },
  descriptors: ({ repeat }) => repeat('planted descriptors', 500, () => openSync('/dev/null')),
  critical() {
    const fields = GLib.Variant.pack('a{sv}', { MESSAGE: GLib.Variant.pack('s', 'planted') })
    GLib.logVariant('Soak', GLib.LogLevelFlags.LEVEL_CRITICAL, fields)
  },
  /** A source that nobody removes. */
  hold: () => void GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, 1000, () => true),
  stall: ({ repeat }) => repeat('planted stall', 5000, () => block(120)),
}
