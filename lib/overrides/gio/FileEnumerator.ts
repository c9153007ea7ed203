import { Gio } from '#namespaces'
import { addMembers } from '../../runtime'
import { CLOSES_EITHER_WAY } from './streams/disposal'

/** Each batch costs one trip to a worker thread. */
const FILES_IN_A_BATCH = 256

addMembers<Gio.FileEnumerator>('Gio.FileEnumerator', {
  ...CLOSES_EITHER_WAY,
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
