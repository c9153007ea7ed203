/** Waits for a TLS client's hello without a thread, so that one that stays silent costs little. */
import { GLib, Gio } from '#namespaces'
import type { Attempt } from './attempt'
import { ready } from './readiness'

const SOL_SOCKET = 1
const SO_RCVLOWAT = 18
const HEADER_SIZE = 5
const HANDSHAKE = 22
const LARGEST_RECORD = 16 << 10
/** Enough for TCP to repeat a lost hello a few times. */
const STALLED_MS = 6000

/** Resolves once the first record is there, or the client has sent something else or has gone. */
export async function firstRecord(tcp: Gio.SocketConnection, attempt: Attempt): Promise<void> {
  const socket = tcp.getSocket()
  const start = performance.now()
  // The socket is asked, so that a stall of this process is not held against the client.
  attempt.isStalled = (): boolean =>
    performance.now() - start > STALLED_MS && !socket.conditionCheck(GLib.IOCondition.IN)
  const arrived = async (size: number): Promise<void> => {
    if (socket.getAvailableBytes() >= size) return
    socket.setOption(SOL_SOCKET, SO_RCVLOWAT, size)
    await ready(tcp.getInputStream(), attempt.signal)
    socket.setOption(SOL_SOCKET, SO_RCVLOWAT, 1)
  }
  try {
    await arrived(HEADER_SIZE)
    if (socket.getAvailableBytes() < HEADER_SIZE) return
    const header = Buffer.alloc(HEADER_SIZE)
    socket.receiveMessage([header], Gio.SocketMsgFlags.PEEK)
    const size = header.readUInt16BE(3)
    if (header[0] === HANDSHAKE && size <= LARGEST_RECORD) await arrived(HEADER_SIZE + size)
  } finally {
    attempt.isStalled = undefined
  }
}
