/** What the types of TLS and DTLS have in common. */
import { Gio } from '#namespaces'
import { type Override, afterSuccess } from '../../../runtime'
import { sockets } from '../../../seam'
import { wrongType } from '../../../support'
import { type Protocol, requireBackend } from './tls-backend'

function checkStream(label: string, base: unknown): void {
  if (!(base instanceof Gio.IOStream)) return
  const [input, output] = [base.getInputStream(), base.getOutputStream()]
  const canRead = input instanceof Gio.PollableInputStream && input.canPoll()
  const canWrite = output instanceof Gio.PollableOutputStream && output.canPoll()
  if (!canRead || !canWrite)
    throw wrongType(`${label}: argument "baseIoStream"`, 'pollable in both directions', base)
}

function checkSocket(label: string, base: unknown): void {
  if (base instanceof Gio.Socket && (!base.isConnected() || base.getTimeout() !== 0))
    throw new TypeError(`${label}: the socket must be connected, and have no timeout`)
}

/** For the `new` of a client or server connection. */
export function makesConnection(protocol: Protocol): Override {
  return {
    check(_, [base], label) {
      requireBackend(protocol)
      if (protocol === 'TLS') checkStream(label, base)
      else checkSocket(label, base)
    },
    ...afterSuccess((connection) => {
      sockets.limitHandshakes(connection)
    }),
  }
}

export const NEEDS_TLS: Override = {
  check: () => {
    requireBackend('TLS')
  },
}

export const HANDSHAKES: Override = {
  around: ({ receiver, proceed }) =>
    proceed(() => {
      if (receiver instanceof Gio.TlsConnection) sockets.limitHandshakes(receiver)
    }),
}
