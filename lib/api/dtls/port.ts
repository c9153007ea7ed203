import type { Gio } from '#namespaces'
import { type HelloHandler, type PortHandle, sockets } from '../../seam'

/** Keeps each socket from being collected while the addon reads it. */
const open = new Set<Port>()

/** A UDP socket, whose datagrams are sorted by sender into peers. */
export class Port {
  readonly #socket: Gio.Socket
  readonly #handle: PortHandle

  /** Takes the socket over. Without `onHello`, it must be connected. */
  constructor(socket: Gio.Socket, onHello?: HelloHandler) {
    this.#socket = socket
    this.#handle = sockets.openPort(socket, onHello)
    open.add(this)
  }

  /** The one peer of a connected socket. */
  connectedPeer(): Gio.DatagramBased {
    return sockets.addConnectedPeer(this.#handle)
  }

  remove(peer: Gio.DatagramBased): void {
    if (open.has(this)) sockets.removePeer(this.#handle, peer)
  }

  close(): void {
    if (!open.delete(this)) return
    sockets.closePort(this.#handle)
    this.#socket.close()
  }
}
