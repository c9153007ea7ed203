import { finished } from 'node:stream/promises'
import { GLib, Gio } from '#namespaces'
import { GError, holdProcess } from '../../runtime'
import { tryWrite } from '../../seam'
import { type Guard, asError, closeAll } from '../../support'
import { type Done, GioDuplex, joined } from '../streams/to-node'
import type { Endpoint } from './addresses'
import { ioError } from './attempt'
import type { Role } from './handshake-threads'
import type { ConnectionInfo } from './info'
import { Reader } from './reader'
import { watch } from './readiness'
import type { Security } from './security'

const IPPROTO_TCP = 6
const TCP_NODELAY = 1
/** Reads or writes in a row, before the rest of the program gets a turn. */
const MOST_WITHOUT_A_TURN = 16
const LARGEST_DIRECT_WRITE = 1 << 20
const MOST_READS_TO_DISCARD = 64

export function setNoDelay(socket: Gio.Socket, enable: boolean): void {
  socket.setOption(IPPROTO_TCP, TCP_NODELAY, enable ? 1 : 0)
}

function release(socket: Gio.Socket): void {
  try {
    // Shut down first: closing does not wake a thread that waits in a renegotiation.
    if (!socket.isClosed()) socket.shutdown(true, true)
  } catch {
    // The peer is gone already.
  }
  socket.close()
}

export interface TlsParts {
  role: Role
  connection: Gio.TlsConnection
  socket: Gio.Socket
  info: ConnectionInfo
  security: Security
  remote: Endpoint
  local: Endpoint
  allowHalfOpen: boolean
  onClose?: () => void
}

/** A verified TLS connection. It has enough of `net.Socket` for `node:http`. */
export class TlsConnection extends GioDuplex {
  /** Gio's object, for channel binding and the like. Do not read or write through it. */
  readonly connection: Gio.TlsConnection
  readonly remoteAddress: string
  readonly remotePort: number
  readonly localAddress: string
  readonly localPort: number
  readonly encrypted = true

  readonly #parts: TlsParts
  readonly #reader: Reader
  readonly #output: Gio.OutputStream
  readonly #handlers: number[]
  #info: ConnectionInfo
  #reading: Guard | undefined
  #finishing: Guard[] = []
  #hold: Guard | undefined
  #referenced = true
  #idleTimer: NodeJS.Timeout | undefined
  #readsInARow = 0
  #writesInARow = 0

  /** @internal */
  constructor(parts: TlsParts) {
    const { connection, remote, local, allowHalfOpen } = parts
    super(connection, { allowHalfOpen })
    this.connection = connection
    ;({ address: this.remoteAddress, port: this.remotePort } = remote)
    ;({ address: this.localAddress, port: this.localPort } = local)
    this.#parts = parts
    this.#info = parts.info
    this.#reader = new Reader(connection.getInputStream())
    this.#output = connection.getOutputStream()
    this.#handlers = [
      connection.connect('notify::peer-certificate', this.#verifyAgain),
      connection.connect('notify::ciphersuite-name', this.#verifyAgain),
    ]
  }

  /** What the last handshake agreed on. */
  get info(): ConnectionInfo {
    return this.#info
  }

  /** A TLS 1.2 server may renegotiate. This runs before anything is read under the new terms. */
  readonly #verifyAgain = (): void => {
    if (this.connection.getCiphersuiteName() === null) return
    try {
      this.#info = this.#parts.security.verify(this.connection)
    } catch (error) {
      this.destroy(asError(error))
    }
  }

  override _read(): void {
    if (this.destroyed) return
    if (++this.#readsInARow > MOST_WITHOUT_A_TURN) return void setImmediate(this.#readAgain)
    const chunk = this.#reader.take()
    if (this.destroyed) return
    if (chunk) {
      this.#idleTimer?.refresh()
      this.push(chunk)
    } else if (this.#reader.ended) this.push(null)
    else if (!this.#reader.failure) this.#waitForData()
    else if (this.readableLength === 0 || this.#wantsMore) this.destroy(this.#reader.failure)
  }

  #waitForData(): void {
    if (this.#isClientRenegotiating()) {
      const message = 'The client asked to renegotiate, which is not supported'
      this.destroy(ioError(Gio.IOErrorEnum.NOT_SUPPORTED, message))
    } else {
      this.#setReading(watch(this.#reader.stream, this.#readAgain))
    }
  }

  /**
   * A renegotiation would take a thread beyond the handshake limits. It shows as a TLS stream that
   * is not writable although its socket is.
   */
  #isClientRenegotiating(): boolean {
    const { role, socket } = this.#parts
    if (role === 'client' || this.#info.version === 'TLSv1.3') return false
    const output = this.#output
    if (!(socket.conditionCheck(GLib.IOCondition.OUT) & GLib.IOCondition.OUT)) return false
    return output instanceof Gio.PollableOutputStream && !output.isWritable()
  }

  readonly #readAgain = (): void => {
    this.#readsInARow = 0
    this.#setReading(undefined)
    this._read()
  }

  /** The last `read(size)` asked for more than there is. */
  #wantsMore = false

  // Destroying a stream drops its buffer, so a failure waits until what came before it is read.
  override read(size?: number): ReturnType<GioDuplex['read']> {
    const chunk: unknown = super.read(size)
    if (size !== 0) this.#wantsMore = chunk === null && this.readableLength > 0
    const { failure } = this.#reader
    if (failure && size !== 0 && (chunk === null || this.readableLength === 0))
      process.nextTick(() => {
        if (this.readableLength === 0 || this.#wantsMore) this.destroy(failure)
      })
    return chunk
  }

  /** Leaves the stream open at its end. Node's iterator would drop writes and the close-notify. */
  override async *[Symbol.asyncIterator](): ReturnType<GioDuplex['iterator']> {
    try {
      yield* this.iterator({ destroyOnReturn: false })
    } finally {
      if (!this.readableEnded) this.destroy()
    }
  }

  #setReading(reading: Guard | undefined): void {
    this.#reading = reading
    this.#hold?.close()
    this.#hold = reading && this.#referenced ? holdProcess() : undefined
  }

  /** Writes at once what the socket takes, and leaves the rest to Gio's asynchronous write. */
  override _writev(chunks: { chunk: Buffer }[], done: Done): void {
    const bytes = joined(chunks)
    this.#idleTimer?.refresh()
    let written = 0
    try {
      while (written < Math.min(bytes.length, LARGEST_DIRECT_WRITE)) {
        const count = tryWrite(this.#output, bytes, written)
        if (count < 0) break
        written += count
      }
    } catch (error) {
      return done(asError(error))
    }
    if (written < bytes.length) super._writev([{ chunk: bytes.subarray(written) }], done)
    else if (++this.#writesInARow % MOST_WITHOUT_A_TURN === 0) setImmediate(done)
    else done()
  }

  // Gio's asynchronous close would keep a pool thread for as long as the peer does not read.
  override _final(done: Done): void {
    const sendCloseNotify = (): void => {
      closeAll(this.#finishing)
      try {
        this.#output.close()
        this.#parts.socket.shutdown(false, true)
      } catch (error) {
        // Ignore the error if the peer closed first: it need not await our close-notify.
        const gone = error instanceof GError && error.codeName === 'NOT_CONNECTED'
        if (!gone && !this.#reader.ended) return done(asError(error))
      }
      done()
    }
    this.#finishing = [holdProcess(), watch(this.#output, sendCloseNotify)]
  }

  override _destroy(error: Error | null, done: Done): void {
    closeAll([this.#reading, ...this.#finishing])
    this.#setReading(undefined)
    clearTimeout(this.#idleTimer)
    for (const handler of this.#handlers) this.connection.disconnect(handler)
    // Closing a socket with unread bytes resets it, which drops what the peer has not received yet.
    const isGraceful = !error && this.writableFinished
    for (let count = 0; isGraceful && count < MOST_READS_TO_DISCARD; count++)
      if (!this.#reader.take()) break
    super._destroy(error, () => {
      release(this.#parts.socket)
      this.#parts.onClose?.()
      done(error)
    })
  }

  /** Sends what is queued and the close-notify, then frees the socket. Unread data is dropped. */
  async close(): Promise<void> {
    if (this.closed) return
    const closed = new Promise((resolve) => this.once('close', resolve))
    if (!this.destroyed) await finished(this.end(), { readable: false }).catch(() => undefined)
    this.destroy()
    await closed
    if (this.errored && !this.writableFinished) throw this.errored
  }

  override [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  /** Closes it once everything is written, as on a `net.Socket`. */
  destroySoon(): void {
    this.end(() => this.destroy())
  }

  /** Emits `timeout` after that many milliseconds without traffic, as on a `net.Socket`. */
  setTimeout(milliseconds: number, listener?: () => void): this {
    clearTimeout(this.#idleTimer)
    this.#idleTimer =
      milliseconds > 0 && !this.destroyed
        ? setTimeout(() => this.emit('timeout'), milliseconds).unref()
        : undefined
    if (listener && milliseconds > 0) this.once('timeout', listener)
    else if (listener) this.off('timeout', listener)
    return this
  }

  /** Whether small writes go out at once. They do by default. */
  setNoDelay(enable = true): this {
    if (!this.destroyed) setNoDelay(this.#parts.socket, enable)
    return this
  }

  /** Turns TCP's keep-alive probes on or off. */
  setKeepAlive(enable = false): this {
    if (!this.destroyed) this.#parts.socket.setKeepalive(enable)
    return this
  }

  /** Lets the process end while this connection only waits for data. */
  unref(): this {
    this.#referenced = false
    this.#setReading(this.#reading)
    return this
  }

  /** Undoes `unref`. */
  ref(): this {
    this.#referenced = true
    this.#setReading(this.#reading)
    return this
  }
}
