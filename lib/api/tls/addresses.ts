/** Host names, addresses and bound sockets. */
import { Gio } from '#namespaces'
import { GError } from '../../runtime'
import { type OptionReader, outOfRange } from '../../support'

/** One end of a connection. */
export interface Endpoint {
  /** An IP address. That of an IPv4 peer is dotted, even on an IPv6 socket. */
  readonly address: string
  readonly port: number
}

const IPPROTO_IPV6 = 41
const IPV6_V6ONLY = 26

export function endpointOf(socketAddress: Gio.SocketAddress | null): Endpoint {
  if (!(socketAddress instanceof Gio.InetSocketAddress)) return { address: '', port: 0 }
  const address = socketAddress.getAddress().toString()
  return { address: address.replace(/^::ffff:(?=.*\.)/, ''), port: socketAddress.getPort() }
}

/** An IPv6 address may be in brackets, as `URL.hostname` gives it. */
export function hostOption(options: OptionReader, name: string): string | undefined {
  const host = options.get(name, 'string')?.replace(/^\[(.*)\]$/, '$1')
  if (host === undefined || /^[^\s/\0]+$/.test(host)) return host
  throw outOfRange(options.subject(name), 'a host name or an IP address', host)
}

export async function resolve(
  host: string,
  port: number,
  signal: AbortSignal | undefined,
): Promise<Gio.SocketAddress[]> {
  const literal: Gio.SocketAddress | null = Gio.InetSocketAddress.newFromString(host, port)
  if (literal) return [literal]
  const addresses = await Gio.Resolver.getDefault().lookupByNameAsync(host, signal)
  return addresses.map((address) => Gio.InetSocketAddress.new(address, port))
}

export function newSocket(address: Gio.SocketAddress, type: Gio.SocketType): Gio.Socket {
  return Gio.Socket.new(address.getFamily(), type, Gio.SocketProtocol.DEFAULT)
}

function bind(address: Gio.SocketAddress, type: Gio.SocketType): Gio.Socket {
  const socket = newSocket(address, type)
  try {
    if (address.getFamily() === Gio.SocketFamily.IPV6)
      socket.setOption(IPPROTO_IPV6, IPV6_V6ONLY, 0)
    // On UDP, reuse would let a second server take the first one's datagrams.
    socket.bind(address, type === Gio.SocketType.STREAM)
    return socket
  } catch (error) {
    socket.close()
    throw error
  }
}

/** Binds to `host` and `port`: to the first of the host's addresses that this machine has. */
export async function boundSocket(
  options: OptionReader,
  type: Gio.SocketType,
): Promise<Gio.Socket> {
  const host = hostOption(options, 'host')
  const port = options.integer('port', 0, 0, 65535)
  const hosts = host === undefined ? ['::', '0.0.0.0'] : [host]
  const addresses = await Promise.all(hosts.map((each) => resolve(each, port, options.signal())))
  let failure: unknown
  for (const address of addresses.flat()) {
    try {
      return bind(address, type)
    } catch (error) {
      if (error instanceof GError && error.codeName === 'ADDRESS_IN_USE') throw error
      failure = error
    }
  }
  throw failure
}
