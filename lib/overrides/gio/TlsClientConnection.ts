import { override } from '../../runtime'
import { makesConnection } from './sockets/secure-connections'

override('Gio.TlsClientConnection.new', makesConnection('TLS'))
