export {}

declare module '../generated/Gst-1.0.js' {
  namespace Gst {
    interface Bus {
      /** Takes each message off the bus, until the loop is left. Waiting keeps the process running. */
      [Symbol.asyncIterator](): AsyncIterableIterator<Message>
      /**
       * As iterating over the bus, but drops messages that are not of `types`, and throws an
       * `AbortError` once `signal` aborts.
       *
       * @example
       * for await (const message of bus.messages({ types: Gst.MessageType.EOS, signal })) break
       */
      messages(options?: {
        types?: MessageType
        signal?: AbortSignal
      }): AsyncIterableIterator<Message>
    }
  }
}
