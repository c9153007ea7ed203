export {}

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface FileOutputStream {
      /**
       * Closes a stream from `replace` without touching the old file. If there was none, the new
       * one is removed. Any other stream is just closed, and a closed one is left as it is.
       *
       * @example
       * await using stream = await file.replaceAsync(null, false, Gio.FileCreateFlags.NONE)
       * try {
       *   for (const row of rows) await stream.writeAllAsync(format(row))
       * } catch (error) {
       *   stream.discard()
       *   throw error
       * }
       */
      discard(): void
    }
    interface FileIOStream {
      /** As `FileOutputStream.discard`, for a stream from `replaceReadwrite`. */
      discard(): void
    }
  }
}
