import { Gio } from 'node-gio'
import { later } from '../../../api/tls/servers.mjs'

export const anyPort = () => Gio.InetSocketAddress.newFromString('127.0.0.1', 0)

function boundSocket(type) {
  const socket = Gio.Socket.new(Gio.SocketFamily.IPV4, type, Gio.SocketProtocol.DEFAULT)
  socket.bind(anyPort(), false)
  later(() => socket.close())
  return socket
}

export const udp = () => boundSocket(Gio.SocketType.DATAGRAM)

/** Two UDP sockets that are connected to each other. */
export function udpPair() {
  const [one, other] = [udp(), udp()]
  one.connect(other.getLocalAddress())
  other.connect(one.getLocalAddress())
  return [one, other]
}

/** The two ends of a TCP connection. */
export function tcpPair() {
  const [listener, client] = [0, 1].map(() => boundSocket(Gio.SocketType.STREAM))
  listener.listen()
  client.connect(listener.getLocalAddress())
  const accepted = listener.accept()
  later(() => accepted.close())
  return [client, accepted].map((socket) => socket.connectionFactoryCreateConnection())
}

/** Waits for a source to be ready. */
export function dispatched(source) {
  return new Promise((resolve) => {
    source.setCallback(() => {
      resolve()
      return false
    })
    source.attach(null)
  })
}
