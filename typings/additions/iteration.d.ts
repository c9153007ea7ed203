import type { GObject } from '../generated/GObject-2.0.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface FileEnumerator {
      /** Reads the entries in batches. Leaving the loop closes the enumerator. */
      [Symbol.asyncIterator](): AsyncIterableIterator<FileInfo>
    }
    interface InputStream {
      /** Reads the stream to its end, in chunks. Leaving the loop closes the stream. */
      [Symbol.asyncIterator](): AsyncIterableIterator<Buffer>
    }
    interface ListModel<Item extends GObject.Object = GObject.Object> {
      /** Goes through the items in order. */
      [Symbol.iterator](): IterableIterator<Item>
    }
  }
}
