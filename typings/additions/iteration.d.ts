import type { GObject } from '../generated/GObject-2.0.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface FileEnumerator {
      /** Reads the entries in batches. Leaving the loop closes the enumerator. */
      [Symbol.asyncIterator](): AsyncIterableIterator<FileInfo>
      /** Closes it, at the end of a `using`. */
      [Symbol.dispose](): void
      /** Closes it, at the end of an `await using`. */
      [Symbol.asyncDispose](): Promise<void>
    }
    interface InputStream {
      /** Reads the stream to its end, in chunks. Leaving the loop closes the stream. */
      [Symbol.asyncIterator](): AsyncIterableIterator<Buffer>
      /** Closes it, at the end of a `using`. */
      [Symbol.dispose](): void
      /** Closes it, at the end of an `await using`. */
      [Symbol.asyncDispose](): Promise<void>
    }
    interface OutputStream {
      /** Closes it, at the end of a `using`. */
      [Symbol.dispose](): void
      /** Closes it, at the end of an `await using`. */
      [Symbol.asyncDispose](): Promise<void>
    }
    interface IOStream {
      /** Closes it, at the end of a `using`. */
      [Symbol.dispose](): void
      /** Closes it, at the end of an `await using`. */
      [Symbol.asyncDispose](): Promise<void>
    }
    interface Socket {
      /** Closes it, at the end of a `using`. */
      [Symbol.dispose](): void
    }
    interface SocketListener {
      /** Closes it, at the end of a `using`. */
      [Symbol.dispose](): void
    }
    interface FileMonitor {
      /** Cancels it, at the end of a `using`. */
      [Symbol.dispose](): void
    }
    interface ListModel<Item extends GObject.Object = GObject.Object> {
      /** Goes through the items in order. */
      [Symbol.iterator](): IterableIterator<Item>
    }
  }
}
