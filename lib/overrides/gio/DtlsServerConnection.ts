import { override } from '../../runtime'
import { makesConnection } from './sockets/secure-connections'

override('Gio.DtlsServerConnection.new', makesConnection('DTLS'))
