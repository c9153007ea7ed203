// Clients of the daemon's echo server that come, stall and go, until this process is killed. They
// use node:tls, and nothing of node-gio.
import { once } from 'node:events'
import { connect as connectTcp } from 'node:net'
import { Duplex } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { connect } from 'node:tls'
import { chanceOf } from '../../faults/chance.mjs'
import { checkEcho, someBytes } from '../numbered-bytes.mjs'

const { seed, port, ca } = JSON.parse(process.argv[2])
const chance = chanceOf(seed)
const address = { host: '127.0.0.1', port }
const ignore = () => {}
const secure = (options) =>
  connect({ ...address, ca, maxVersion: chance.pick(['TLSv1.2', 'TLSv1.3']), ...options })

async function leaveLater(socket) {
  socket.on('error', ignore)
  await setTimeout(chance.below(2500))
  socket.destroy()
}

/** Sends what `cut` leaves of a ClientHello, and never answers. */
function stallInHandshake(cut) {
  const tcp = connectTcp(address)
  const socket = new Duplex({ read: ignore, write: (hello) => tcp.write(cut(hello)) })
  return Promise.all([leaveLater(tcp), leaveLater(secure({ socket }))])
}

const served = () => checkEcho(secure(), someBytes(chance))

const UNRULY = [
  () => leaveLater(connectTcp(address)),
  () => leaveLater(connectTcp(address).end('GET / HTTP/1.0\r\n\r\n')),
  () => stallInHandshake((hello) => hello),
  () => stallInHandshake((hello) => hello.subarray(0, 20)),
  () => leaveLater(secure({ ca: undefined })),
  function neverRead() {
    const socket = secure()
    socket.write(someBytes(chance))
    return leaveLater(socket)
  },
  async function reset() {
    const socket = connectTcp(address)
    const client = secure({ socket }).on('error', ignore)
    await once(client, 'secureConnect')
    client.write(someBytes(chance))
    await setTimeout(chance.below(5))
    socket.resetAndDestroy()
  },
]

async function repeat(rest, client) {
  for (;;) await client().then(() => setTimeout(chance.below(2 * rest)))
}

console.log('ready')
await Promise.all([
  repeat(100, served),
  // More at once than the server's `maxPendingHandshakes`: they must wait, and none may be lost.
  repeat(3000, () => Promise.all(Array.from({ length: 24 }, served))),
  ...Array.from({ length: 4 }, () => repeat(50, () => chance.pick(UNRULY)())),
])
