import type { GLib } from '../generated/GLib-2.0.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    /** A datagram to send, with where it goes. */
    interface AddressedMessage {
      /** The parts in an array are sent as one datagram. */
      data: Uint8Array | string | readonly (Uint8Array | string)[]
      /** Not needed on a connected socket. */
      address?: SocketAddress | null
      controlMessages?: readonly SocketControlMessage[]
    }
    /** A datagram to send. */
    type OutgoingMessage = Uint8Array | string | AddressedMessage
    /** A datagram that has arrived. */
    interface ReceivedMessage {
      /** A view of the part of the buffer that was filled. */
      data: Buffer
      /** The sender; null on a DTLS connection. */
      address: SocketAddress | null
      controlMessages: SocketControlMessage[]
      /** The system's message flags, such as `MSG_TRUNC`. */
      flags: number
    }
    interface DatagramBased {
      /**
       * Sends datagrams, and gives how many went. `timeout` is in microseconds: with 0 it throws
       * `WOULD_BLOCK` rather than wait, and with -1, the default, it blocks for as long as it takes.
       *
       * C: `g_datagram_based_send_messages`
       */
      sendMessages(
        messages: readonly OutgoingMessage[],
        flags?: number,
        timeout?: number | bigint,
        cancellable?: Cancellable | AbortSignal | null,
      ): number
      /**
       * Fills the buffers with one datagram each; what does not fit is cut off. An empty result is
       * the end of a DTLS connection. `timeout` is as in {@link Gio.DatagramBased.sendMessages}.
       *
       * C: `g_datagram_based_receive_messages`
       */
      receiveMessages(
        buffers: readonly Uint8Array[],
        flags?: number,
        timeout?: number | bigint,
        cancellable?: Cancellable | AbortSignal | null,
      ): ReceivedMessage[]
      /** Gives how many of the messages went. Throw `WOULD_BLOCK` if none can go yet. */
      virtual_sendMessages(
        messages: Omit<ReceivedMessage, 'flags'>[],
        flags: number,
        timeout: bigint,
        cancellable: Cancellable | null,
      ): number
      /** Gives up to one message for each buffer. Throw `WOULD_BLOCK` if there is none yet. */
      virtual_receiveMessages(
        buffers: Buffer[],
        flags: number,
        timeout: bigint,
        cancellable: Cancellable | null,
      ): readonly OutgoingMessage[]
      /** Gives a new source of any kind, which is ready when the condition holds. */
      virtual_createSource(
        condition: GLib.IOCondition,
        cancellable: Cancellable | null,
      ): GLib.Source
    }
    interface Socket {
      /**
       * Sends datagrams, and gives how many went. Without a timeout, `blocking` decides whether it
       * waits.
       *
       * C: `g_socket_send_messages`
       */
      sendMessages(
        messages: readonly OutgoingMessage[],
        flags?: number,
        cancellable?: Cancellable | AbortSignal | null,
      ): number
      sendMessages(
        messages: readonly OutgoingMessage[],
        flags?: number,
        timeout?: number | bigint,
        cancellable?: Cancellable | AbortSignal | null,
      ): number
      /**
       * Fills the buffers with one datagram each. Without a timeout, a `blocking` socket waits
       * until all are filled.
       *
       * C: `g_socket_receive_messages`
       */
      receiveMessages(
        buffers: readonly Uint8Array[],
        flags?: number,
        cancellable?: Cancellable | AbortSignal | null,
      ): ReceivedMessage[]
      receiveMessages(
        buffers: readonly Uint8Array[],
        flags?: number,
        timeout?: number | bigint,
        cancellable?: Cancellable | AbortSignal | null,
      ): ReceivedMessage[]
    }
  }
}
