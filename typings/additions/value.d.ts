export {}

declare module '../generated/GObject-2.0.js' {
  namespace GObject {
    interface Value {
      /** A copy of the record, bytes or strings in a value of a boxed type. Throws for any other value. */
      getBoxed(): unknown
      /** Stores a copy of the content, which must be of the value's boxed type, or null. */
      setBoxed(content: unknown): void
    }
  }
}
