import { override } from '../../runtime'
import { makesConnection } from './sockets/secure-connections'

override('Gio.TlsServerConnection.new', makesConnection('TLS'))
