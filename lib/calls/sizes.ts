/** GLib aborts if it cannot allocate memory, so sizes that it would allocate at once are bounded. */
import { outOfRange } from '../errors/misuse'
import { beforeCall } from './checks'

/** The most that Linux reads in one call. */
const MOST_BYTES = 0x7ffff000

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

function bound(label: string, id: string, place: number): void {
  beforeCall([id], (_receiver, args) => {
    if (isTooLarge(args[place]))
      throw outOfRange(`${label}: the size`, `at most ${String(MOST_BYTES)}`, args[place])
  })
}

bound('GLib.strnfill', 'GLib.strnfill', 0)
bound('GLib.String.sizedNew', 'GLib.String.sized_new', 0)
bound('GLib.IOChannel.setBufferSize', 'GLib.IOChannel.set_buffer_size', 0)
bound('Gio.BufferedInputStream.setBufferSize', 'Gio.BufferedInputStream.set_buffer_size', 0)
bound('Gio.BufferedOutputStream.setBufferSize', 'Gio.BufferedOutputStream.set_buffer_size', 0)
