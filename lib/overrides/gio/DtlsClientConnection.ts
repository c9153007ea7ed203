import { override } from '../../runtime'
import { makesConnection } from './sockets/secure-connections'

override('Gio.DtlsClientConnection.new', makesConnection('DTLS'))
