export {}

declare module '../generated/Gst-1.0.js' {
  namespace Gst {
    interface MapInfo {
      /**
       * A view of the mapped memory. Write to it only if it was mapped with `MapFlags.WRITE`.
       * Unmapping empties it, and reading this field is then a `TypeError`.
       */
      readonly data: globalThis.Buffer
      /** Unmaps the memory, unless that has been done. */
      [Symbol.dispose](): void
    }
  }
}
