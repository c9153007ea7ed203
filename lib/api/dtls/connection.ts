import { setImmediate, setTimeout as delay } from 'node:timers/promises'
import { Gio } from '#namespaces'
import { BYTES, isBytes } from '../../overrides/gio/sockets/messages'
import { HANDSHAKING, NO_RECORD_YET, sockets, tryReceiveRecord, trySendRecord } from '../../seam'
import { asError, outOfRange, wrongType } from '../../support'
import type { Endpoint } from '../tls/addresses'
import { ioError } from '../tls/attempt'
import type { ConnectionInfo } from '../tls/info'
import { Inbox } from './inbox'

/** After this many sends in a row, the loop gets a turn to read answers. */
const MOST_WITHOUT_A_TURN = 16
const SENT = Promise.resolve()
/** Takes the largest record that DTLS allows. */
const scratch = new Uint8Array(16 << 10)

export interface DtlsParts {
  connection: Gio.DtlsConnection
  peer: Gio.DatagramBased
  info: ConnectionInfo
  remote: Endpoint
  idleTimeout: number
  maxQueuedBytes: number
  /** Frees the peer. */
  release(): void
}

/** A verified DTLS connection. Messages arrive whole, but may be lost or out of order. */
export class DtlsConnection implements AsyncDisposable {
  /** Gio's object, for channel binding and the like. Do not send or receive through it. */
  readonly connection: Gio.DtlsConnection
  /** What the handshake agreed on. */
  readonly info: ConnectionInfo
  readonly remoteAddress: string
  readonly remotePort: number

  readonly #parts: DtlsParts
  readonly #inbox: Inbox
  readonly #idleTimer: NodeJS.Timeout | undefined
  /** The last of the sends that had to wait. */
  #backlog: Promise<void> | undefined
  #sendsInARow = 0
  /** Why nothing more can be sent. */
  #sendError: Error | undefined
  #released = false

  /** @internal */
  constructor(parts: DtlsParts) {
    const { connection, peer, info, remote, idleTimeout, maxQueuedBytes } = parts
    this.connection = connection
    this.info = info
    this.remoteAddress = remote.address
    this.remotePort = remote.port
    this.#parts = parts
    this.#inbox = new Inbox(maxQueuedBytes)
    const expire = (): void => {
      const message = `The connection was closed after ${idleTimeout} ms without a message`
      this.destroy(ioError(Gio.IOErrorEnum.TIMED_OUT, message))
    }
    this.#idleTimer = idleTimeout > 0 ? setTimeout(expire, idleTimeout).unref() : undefined
    sockets.watchPeer(peer, this.#decrypt)
    // Read what came with the handshake's end, once the caller has this connection.
    void setImmediate(false).then(this.#decrypt)
  }

  /** How many messages were dropped because `maxQueuedBytes` were waiting for `receive`. */
  get droppedMessages(): number {
    return this.#inbox.dropped
  }

  /** Decrypts on arrival: GnuTLS resends a lost last handshake message only during a read. */
  readonly #decrypt = (isOneRecord = false): void => {
    this.#sendsInARow = 0
    try {
      while (!this.#inbox.ended) {
        const size = tryReceiveRecord(this.connection, scratch)
        if (size === NO_RECORD_YET) return
        if (size === 0) return this.#endReceiving()
        if (size === HANDSHAKING) {
          const message = 'The peer asked to renegotiate, which is not supported'
          return this.#release(ioError(Gio.IOErrorEnum.NOT_SUPPORTED, message))
        }
        const message = Buffer.allocUnsafe(size)
        message.set(scratch.subarray(0, size))
        this.#idleTimer?.refresh()
        this.#inbox.put(message)
        // Skip the last, empty read: it costs as much as one that finds a message.
        if (isOneRecord) return
      }
    } catch (error) {
      this.#release(asError(error))
    }
  }

  #endReceiving(): void {
    this.#inbox.end(null)
    if (this.#sendError && !this.#backlog) this.destroy()
  }

  /**
   * Sends one message. One that is too large for a datagram is refused with `MESSAGE_TOO_LARGE`,
   * whose text gives the limit; the connection stays open.
   */
  send(message: Uint8Array | string): Promise<void> {
    try {
      const subject = 'DtlsConnection.send: the message'
      if (!isBytes(message)) throw wrongType(subject, BYTES, message)
      // Gio reports an empty message as the end of the connection.
      if (message.length === 0) throw outOfRange(subject, 'at least one byte long', message)
      if (this.#sendError) throw this.#sendError
      if (this.#backlog || !trySendRecord(this.connection, message)) return this.#sendLater(message)
    } catch (error) {
      return Promise.reject(asError(error))
    }
    return ++this.#sendsInARow % MOST_WITHOUT_A_TURN === 0 ? setImmediate() : SENT
  }

  #sendLater(message: Uint8Array | string): Promise<void> {
    const copy = Buffer.from(message)
    const sending = (this.#backlog ?? SENT).then(async () => {
      // Poll: other connections on the socket may use up its room, so readiness proves nothing.
      while (!trySendRecord(this.connection, copy)) await delay(1)
    })
    const forget = (): void => {
      if (this.#backlog === backlog) this.#backlog = undefined
    }
    const backlog = (this.#backlog = sending.then(forget, forget))
    return sending
  }

  /** The next message, or null once the peer or this end has closed. */
  receive(options?: { signal?: AbortSignal }): Promise<Buffer | null> {
    const signal = options instanceof AbortSignal ? options : options?.signal
    if (signal == null || signal instanceof AbortSignal) return this.#inbox.take(signal)
    return Promise.reject(wrongType('DtlsConnection.receive: "signal"', 'an AbortSignal', signal))
  }

  /** Gives the messages. The end of the loop, however it comes, closes the connection. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Buffer> {
    const finish = async (): Promise<IteratorResult<Buffer>> => {
      await this.close()
      return { done: true, value: undefined }
    }
    return {
      next: () => this.#inbox.take().then((value) => (value ? { done: false, value } : finish())),
      return: finish,
      [Symbol.asyncIterator](): AsyncIterableIterator<Buffer> {
        return this
      },
    }
  }

  /** Ends receiving, sending (which tells the peer) or both. By default, only sending. */
  async shutdown(shutdownRead = false, shutdownWrite = !shutdownRead): Promise<void> {
    for (const flag of [shutdownRead, shutdownWrite]) {
      if (typeof flag !== 'boolean')
        throw wrongType('DtlsConnection.shutdown: each argument', 'true or false', flag)
    }
    if (shutdownRead) this.#inbox.end(null)
    if (shutdownWrite) this.#sendError ??= closedError()
    if (this.#backlog) await this.#backlog
    if (this.#sendError && this.#inbox.ended) this.destroy()
    else if (shutdownWrite) this.connection.shutdown(false, true)
  }

  /** Sends what is waiting, tells the peer, and frees the connection. */
  close(): Promise<void> {
    return this.shutdown(true, true)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  /** Closes it at once. With an error, `receive` and `send` reject with that from now on. */
  destroy(error?: Error): void {
    if (this.#released) return
    try {
      this.connection.close()
    } catch {
      // A close-notify may be lost in any case.
    }
    this.#release(error)
  }

  #release(error: Error | undefined): void {
    if (this.#released) return
    this.#released = true
    this.#sendError ??= error ?? closedError()
    this.#inbox.end(error ?? null)
    clearTimeout(this.#idleTimer)
    this.#parts.release()
  }
}

function closedError(): Error {
  return ioError(Gio.IOErrorEnum.CLOSED, 'The connection is closed for sending')
}
