import type { Gio } from '#namespaces'
import { tryRead } from '../../seam'
import { asError } from '../../support'

const CHUNK_SIZE = 64 << 10

/** Shared by all connections, so that an idle one costs no buffer. */
let spare: Buffer | undefined

/** Reads all records that have arrived. Gio's async read gives only one per turn of the loop. */
export class Reader {
  ended = false
  failure: Error | undefined

  constructor(readonly stream: Gio.InputStream) {}

  /** Undefined if no data is ready. `ended` and `failure` tell whether more can come. */
  take(): Buffer | undefined {
    const buffer = (spare ??= Buffer.allocUnsafeSlow(CHUNK_SIZE))
    let size = 0
    try {
      while (size < CHUNK_SIZE && !this.ended && !this.failure) {
        const count = tryRead(this.stream, buffer, size)
        if (count < 0) break
        this.ended = count === 0
        size += count
      }
    } catch (error) {
      this.failure = asError(error)
    }
    if (size < CHUNK_SIZE) return size ? Buffer.from(buffer.subarray(0, size)) : undefined
    spare = undefined
    return buffer
  }
}
