/** Reads a stream straight into the Buffers that the program gets. */
import { GLib, Gio } from '#namespaces'
import { makeFunction, requireMember } from '../../../runtime'
import { newChunk } from '../../../seam'
import { MOST_BYTES } from '../../glib/memory/sizes'

export const CHUNK_SIZE = 64 * 1024
const LARGEST_CHUNK = 512 * 1024

// Reads into the chunk itself. That is safe, since the program gets it only once it is filled.
const readInto = makeFunction('readAsync', () => ({
  ...requireMember('Gio.InputStream', 'read_async'),
  lendsBuffers: true,
}))

/** A read may cost a trip to a thread, so full reads make the next one grow. */
export class ChunkReader {
  readonly #stream: Gio.InputStream
  readonly #least: number
  readonly #most: number
  #size: number
  /** A buffer to reuse, after a short read was copied out of it. */
  #spare: Buffer | undefined

  /** With a given size, reads do not grow. */
  constructor(stream: Gio.InputStream, fixedSize?: number) {
    this.#stream = stream
    this.#size = this.#least = Math.min(Math.max(fixedSize ?? CHUNK_SIZE, 1), MOST_BYTES)
    this.#most = fixedSize === undefined ? LARGEST_CHUNK : this.#least
  }

  /** The next chunk, which is empty at the end. */
  async read(cancellable?: Gio.Cancellable | AbortSignal): Promise<Buffer> {
    const size = this.#size
    const buffer =
      this.#spare ?? (size < CHUNK_SIZE ? Buffer.allocUnsafeSlow(size) : newChunk(size))
    this.#spare = undefined
    const count = await readInto.call(this.#stream, buffer, GLib.PRIORITY_DEFAULT, cancellable)
    if (Number(count) === size) {
      this.#size = Math.min(2 * size, this.#most)
      return buffer
    }
    this.#size = this.#least
    if (size === this.#least && count) this.#spare = buffer
    // Not from Node's shared pool, so that a chunk's ArrayBuffer holds nothing else.
    const chunk = Buffer.allocUnsafeSlow(Number(count))
    buffer.copy(chunk)
    return chunk
  }
}

/** The chunks of a stream, which is closed however the loop ends. */
export async function* chunksOf(
  stream: Gio.InputStream,
  signal?: AbortSignal,
): AsyncGenerator<Buffer, void> {
  const reader = new ChunkReader(stream, CHUNK_SIZE)
  try {
    for (;;) {
      const chunk = await reader.read(signal)
      if (chunk.length === 0) return
      yield chunk
    }
  } finally {
    // Don't close while another operation is pending: that one still uses the stream.
    if (!stream.hasPending()) await stream.closeAsync()
  }
}
