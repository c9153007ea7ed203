export {}

declare module '../generated/GstVideo-1.0.js' {
  namespace GstVideo {
    interface VideoFrame {
      /** A view of each plane, whose rows are `info.stride[plane]` bytes apart. Unmapping empties them. */
      readonly data: readonly Buffer[]
      /** Unmaps the frame, unless that has been done. */
      [Symbol.dispose](): void
    }
  }
}
