import type { GLib, Gio } from '#namespaces'
import { nativeExports } from './load-addon'
import { locate } from './wrappers'

type Bytes = Uint8Array | string

export interface NativeMessage {
  parts: readonly Bytes[]
  address: unknown
  controlMessages: readonly unknown[]
}

interface Envelope {
  address: Gio.SocketAddress | null
  controlMessages: Gio.SocketControlMessage[]
}

type Batch<Item, Result> = (
  label: string,
  socket: unknown,
  items: readonly Item[],
  flags: number,
  timeout: number,
  cancellable: unknown,
) => Result

/** Valid until `closePort`. */
export type PortHandle = { readonly port: unique symbol }
export type HelloHandler = (peer: Gio.DatagramBased, from: Gio.InetSocketAddress) => void

export type AlgorithmKind =
  'versions' | 'ciphers' | 'keyExchanges' | 'macs' | 'groups' | 'signatures'
export type Algorithms = Record<AlgorithmKind, string[]>

/** The addon's functions for sockets and TLS. They trust their arguments: check those first. */
interface SocketFunctions {
  sendMessages: Batch<NativeMessage, number>
  receiveMessages: Batch<Uint8Array, (Envelope & { size: number; flags: number })[]>
  readOutputMessage(first: unknown, index: number): Envelope & { data: Buffer }
  inputMessageSize(first: unknown, index: number): number
  fillInputMessage(first: unknown, index: number, data: Bytes, address: unknown): void
  newDatagramSource(socket: unknown, condition: number, trigger: GLib.Source): GLib.Source

  /** Without a handler, the socket must be connected. */
  openPort(socket: Gio.Socket, onHello?: HelloHandler): PortHandle
  closePort(port: PortHandle): void
  addConnectedPeer(port: PortHandle): Gio.DatagramBased
  removePeer(port: PortHandle, peer: Gio.DatagramBased): void
  /** Sets the one function that hears of each datagram. */
  watchPeer(peer: Gio.DatagramBased, listener: (isOneRecord: boolean) => void): void

  limitHandshakes(connection: unknown): void
  /** A client's if there is an identity to verify, or else a server's. */
  newConnection<Base extends Gio.IOStream | Gio.DatagramBased>(
    base: Base,
    database: Gio.TlsDatabase | undefined,
    certificate: Gio.TlsCertificate | undefined,
    identity: Gio.SocketConnectable | undefined,
  ): Base extends Gio.IOStream ? Gio.TlsConnection : Gio.DtlsConnection
  newDatabase(pem: string): Gio.TlsDatabase
  isBackendConfigured(): boolean
  configureBackend(): void
  knownAlgorithms(): Algorithms
  /** Undefined if GnuTLS refuses the string. */
  expandPriority(priority: string, afterDefault: boolean): Algorithms | undefined
  gnuTlsConfigFile(): string | undefined
}

export const sockets = nativeExports as SocketFunctions

const nonblocking = nativeExports as {
  tryRead(buffer: Uint8Array, offset: number): number
  tryWrite(bytes: Uint8Array, offset: number): number
  trySendRecord(message: Bytes): boolean
  tryReceiveRecord(buffer: Uint8Array): number
  whenReady(callback: () => void): number
}

/** The count of bytes that a pollable stream gave, 0 at its end, or -1 if it would block. */
export function tryRead(stream: Gio.InputStream, buffer: Uint8Array, offset: number): number {
  locate(stream)
  return nonblocking.tryRead(buffer, offset)
}

/** The count of bytes that a pollable stream took, or -1 if it would block. */
export function tryWrite(stream: Gio.OutputStream, bytes: Uint8Array, offset: number): number {
  locate(stream)
  return nonblocking.tryWrite(bytes, offset)
}

/** False if it would block; the next try must then be with the same message. */
export function trySendRecord(connection: Gio.DtlsConnection, message: Bytes): boolean {
  locate(connection)
  return nonblocking.trySendRecord(message)
}

export const NO_RECORD_YET = -1
export const HANDSHAKING = -2

/** The size of the message that is now in the buffer, 0 at the end, or one of the two above. */
export function tryReceiveRecord(connection: Gio.DtlsConnection, buffer: Uint8Array): number {
  locate(connection)
  return nonblocking.tryReceiveRecord(buffer)
}

/** Calls back once, when a pollable stream is ready, without holding the process. Gives a source id. */
export function whenReady(
  stream: Gio.InputStream | Gio.OutputStream,
  callback: () => void,
): number {
  locate(stream)
  return nonblocking.whenReady(callback)
}
