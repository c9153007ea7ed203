/** GLib aborts if it cannot allocate memory, so sizes that it would allocate at once are bounded. */
import { outOfRange } from '../../support/misuse'
import { camelCase } from '../../model/names'
import { beforeCall } from './checks'

/** The most that Linux reads in one call. */
export const MOST_BYTES = 0x7ffff000

function isTooLarge(size: unknown): boolean {
  const isInteger = typeof size === 'bigint' || Number.isSafeInteger(size)
  return isInteger && Number(size) > MOST_BYTES && Number(size) < 2 ** 64
}

// These give up to that many bytes, so asking for fewer is no change.
beforeCall(
  [
    'Gio.InputStream.read_bytes',
    'Gio.InputStream.read_bytes_async',
    'Gio.Socket.receive_bytes',
    'Gio.Socket.receive_bytes_from',
  ],
  (_receiver, args) => {
    if (isTooLarge(args[0])) args[0] = MOST_BYTES
  },
)

function bound(id: string, place: number): void {
  const label = id.replace(/\w+$/, camelCase)
  beforeCall([id], (_receiver, args) => {
    if (isTooLarge(args[place]))
      throw outOfRange(`${label}: the size`, `at most ${String(MOST_BYTES)}`, args[place])
  })
}

bound('GLib.strnfill', 0)
bound('GLib.strndup', 1)
bound('GLib.String.set_size', 0)
bound('Gio.BufferedInputStream.new_sized', 1)
bound('Gio.BufferedOutputStream.new_sized', 1)
bound('GLib.String.sized_new', 0)
bound('GLib.IOChannel.set_buffer_size', 0)
bound('Gio.BufferedInputStream.set_buffer_size', 0)
bound('Gio.BufferedOutputStream.set_buffer_size', 0)

beforeCall(['GObject.ValueArray.new'], (_receiver, args) => {
  // It is only a hint.
  if (typeof args[0] === 'number' && args[0] < 2 ** 32 && Number.isInteger(args[0]))
    args[0] = Math.min(args[0], 1024)
})
