import { Gio, GLib } from 'node-gio'
import { measure } from '../measure/measure.cjs'

const BYTE = Buffer.of(1)

function watchedSocket(onReadable: (socket: Gio.Socket) => void): Gio.Socket {
  const { SocketFamily, SocketProtocol, SocketType } = Gio
  const socket = Gio.Socket.new(SocketFamily.IPV4, SocketType.DATAGRAM, SocketProtocol.UDP)
  const loopback = Gio.InetAddress.newLoopback(SocketFamily.IPV4)
  socket.bind(Gio.InetSocketAddress.new(loopback, 0), false)
  socket.connect(socket.getLocalAddress())
  const source = socket.createSource(GLib.IOCondition.IN)
  source.setCallback(() => {
    onReadable(socket)
    return GLib.SOURCE_CONTINUE
  })
  source.attach(null)
  return socket
}

await measure({
  event(idleSockets) {
    for (let i = 0; i < Number(idleSockets); i++) watchedSocket(() => process.exit(1))
    const buffer = Buffer.alloc(16)
    let onByte = (_length: number): void => undefined
    const active = watchedSocket((socket) => onByte(Number(socket.receive(buffer))))
    return (count) =>
      new Promise((resolve) => {
        let sum = 0
        onByte = (length) => {
          sum += length
          if (--count > 0) active.send(BYTE)
          else resolve(sum)
        }
        active.send(BYTE)
      })
  },
})
