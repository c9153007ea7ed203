import { override } from '../../runtime'
import { NEEDS_TLS } from './sockets/secure-connections'

override('Gio.TlsFileDatabase.new', NEEDS_TLS)
