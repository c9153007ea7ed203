/** `for await` and `for of` for Gio's streams, enumerators and lists. */
import type { Gio } from '#namespaces'
import { defineMembers, extend } from '../../../runtime/extend'
import { CHUNK_SIZE, ChunkReader } from './chunk-reader'

/** Each batch costs one trip to a worker thread. */
const FILES_IN_A_BATCH = 256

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
    // A read that failed because another is pending leaves the stream to that one.
    if (!stream.hasPending()) await stream.closeAsync()
  }
}

extend('Gio.InputStream', ({ prototype }) => {
  defineMembers<Gio.InputStream>(prototype, {
    [Symbol.asyncIterator](): AsyncGenerator<Buffer, void> {
      return chunksOf(this)
    },
  })
})

extend('Gio.FileEnumerator', ({ prototype }) => {
  defineMembers<Gio.FileEnumerator>(prototype, {
    async *[Symbol.asyncIterator](): AsyncGenerator<Gio.FileInfo, void> {
      try {
        for (;;) {
          const batch = await this.nextFilesAsync(FILES_IN_A_BATCH)
          if (batch.length === 0) return
          for (const info of batch) yield info
        }
      } finally {
        if (!this.hasPending()) await this[Symbol.asyncDispose]()
      }
    },
  })
})

extend('Gio.ListModel', ({ prototype }) => {
  defineMembers<Gio.ListModel>(prototype, {
    *[Symbol.iterator](): Generator<unknown, void> {
      for (let position = 0; position < this.getNItems(); position++) yield this.getItem(position)
    },
  })
})
