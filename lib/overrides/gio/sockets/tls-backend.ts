import { Gio } from '#namespaces'
import { GError } from '../../../runtime'
import { installCommands } from '../../../seam'

export type Protocol = 'TLS' | 'DTLS'

/** Throws unless Gio has an implementation of the protocol. */
export function requireBackend(protocol: Protocol): void {
  const backend = Gio.TlsBackend.getDefault()
  if (protocol === 'TLS' ? backend.supportsTls() : backend.supportsDtls()) return
  const commands = Object.values(installCommands('tls')).join(', or ')
  throw new GError(
    Gio.TlsError,
    Gio.TlsError.UNAVAILABLE,
    `${protocol} is not available: Gio needs glib-networking for it. Run ${commands}`,
  )
}
