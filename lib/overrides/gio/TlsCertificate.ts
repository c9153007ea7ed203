import { override } from '../../runtime'
import { NEEDS_TLS } from './sockets/secure-connections'

override('Gio.TlsCertificate.list_new_from_file', NEEDS_TLS)
override(
  'Gio.TlsCertificate.new_from_{file,file_with_password,files,pem,pkcs11_uris,pkcs12}',
  NEEDS_TLS,
)
