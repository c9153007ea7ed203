import { override } from '../../runtime'
import { HANDSHAKES } from './sockets/secure-connections'

// For connections that C made, as Gio.SocketClient does.
override('Gio.TlsConnection.handshake{,_async}', HANDSHAKES)
