// Plain UDP on loopback: senders, and a relay that treats datagrams badly.
import { createHash } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { DTLS, HOST, later } from '../tls/servers.mjs'

export async function udpSocket() {
  const socket = createSocket('udp4').bind(0, HOST)
  await once(socket, 'listening')
  later(() => once(socket.close(), 'close'))
  return Object.assign(socket, { port: socket.address().port })
}

export function sendTo(socket, { port }, datagram) {
  return new Promise((resolve) => socket.send(datagram, port, HOST, resolve))
}

/** The first datagram of a real client. */
export async function clientHello() {
  const socket = await udpSocket()
  const controller = new AbortController()
  const connecting = DTLS.connect(socket, { signal: controller.signal }).catch(() => {})
  const [hello] = await once(socket, 'message')
  controller.abort()
  await connecting
  return hello
}

/** Numbers from 0 to 1, the same for each seed. */
export function seededRandom(seed) {
  let count = 0
  return () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32
}

/**
 * Passes datagrams between the latest client and a server, which sees one address for all.
 * `treat(datagram, forward, toServer)` decides what becomes of each.
 */
export async function relay(server, treat = (datagram, forward) => forward(datagram)) {
  const [front, back] = [await udpSocket(), await udpSocket()]
  let client
  let open = true
  later(() => (open = false))
  const toServer = (datagram) => open && sendTo(back, server, datagram)
  const toClient = (datagram) => open && sendTo(front, client, datagram)
  front.on('message', (datagram, from) => {
    client = from
    treat(datagram, toServer, true)
  })
  back.on('message', (datagram) => treat(datagram, toClient, false))
  return { port: front.port, toServer, toClient }
}

export const APPLICATION_DATA = 23
