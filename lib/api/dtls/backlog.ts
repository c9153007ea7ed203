/** The clients that wait for a DTLS server to have room. With TCP, the kernel keeps these. */
import type { Gio } from '#namespaces'
import { sockets } from '../../seam'
import { type Place, Queue } from '../../support'
import type { Endpoint } from '../tls/addresses'
import type { Port } from './port'

/** One that is forgotten comes back when it repeats its hello. */
const MOST_CLIENTS = 512
/** A client repeats its hello at least this often (RFC 6347, 4.2.4.1), so it has given up by then. */
const GONE_AFTER_MS = 60_000

export interface WaitingClient {
  /** Its address and port. */
  key: string
  peer: Gio.DatagramBased
  remote: Endpoint
}

export class Backlog {
  readonly #port: Port
  /** In the order in which they were last heard. */
  readonly #queue = new Queue<WaitingClient>()
  readonly #entries = new Map<string, { place: Place<WaitingClient>; heardAt: number }>()
  #takesNewest = false

  constructor(port: Port) {
    this.#port = port
  }

  /** It takes the place of an earlier client with the same key. */
  add(client: WaitingClient): void {
    const earlier = this.#entries.get(client.key)?.place.item
    this.#forget(earlier ?? (this.#queue.size >= MOST_CLIENTS ? this.#queue.shift() : undefined))
    const heard = (): void => {
      this.#queue.remove(this.#entries.get(client.key)?.place)
      this.#entries.set(client.key, { place: this.#queue.push(client), heardAt: performance.now() })
    }
    heard()
    sockets.watchPeer(client.peer, heard)
  }

  /** The client that came first of those that have not given up. */
  peek(): WaitingClient | undefined {
    for (const { place, heardAt } of this.#entries.values()) {
      if (performance.now() - heardAt < GONE_AFTER_MS) return place.item
      this.#forget(place.item)
    }
    return undefined
  }

  /**
   * Takes the client that came first. While room is scarce, every other one is the client heard
   * last, so that silent peers keep no one out. The caller must watch its peer from now on.
   */
  take(isScarce: boolean): WaitingClient | undefined {
    this.#takesNewest = isScarce && !this.#takesNewest
    const client = this.#takesNewest ? this.#queue.pop() : this.peek()
    if (client) this.#remove(client)
    return client
  }

  clear(): void {
    for (const { place } of this.#entries.values()) this.#forget(place.item)
  }

  #remove({ key }: WaitingClient): void {
    this.#queue.remove(this.#entries.get(key)?.place)
    this.#entries.delete(key)
  }

  #forget(client: WaitingClient | undefined): void {
    if (!client) return
    this.#remove(client)
    this.#port.remove(client.peer)
  }
}
