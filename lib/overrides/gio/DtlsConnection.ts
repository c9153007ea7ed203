import { describeMember } from '../../model/describe'
import { addMembers, makeFunction, override } from '../../runtime'
import { HANDSHAKES } from './sockets/secure-connections'

override('Gio.DtlsConnection.handshake{,_async}', HANDSHAKES)

// GLib's own function passes TRUE for both directions, whatever it was given.
addMembers('Gio.DtlsConnection', {
  shutdownAsync: makeFunction('shutdownAsync', () => {
    const method = describeMember('Gio.DtlsConnection', 'vfuncs', 'shutdown_async')
    return method && { ...method, label: 'Gio.DtlsConnection.shutdownAsync' }
  }),
})
