/** libsoup asks a connection's socket for an address when first needed, and crashes if that is gone. */
import { type Override, afterSuccess, memberFunction } from '../../../runtime'

const getSocket = memberFunction('Soup.ServerMessage', 'get_socket')

/** A stream may come with addresses and no socket. Its messages cannot be told from the others. */
let mayLackSocket = false

export const ACCEPTS_STREAM: Override = afterSuccess((_, { args: [, local, remote] }) => {
  if (local && remote) mayLackSocket = true
})

/** For functions that share one address. They give null if it can no longer be found. */
export function readsAddress(): Override<object> {
  const known = new WeakSet<object>()
  return {
    around({ receiver, proceed }) {
      if (!getSocket.call(receiver) && !known.has(receiver) && !mayLackSocket) return null
      known.add(receiver)
      return proceed()
    },
  }
}
