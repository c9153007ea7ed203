import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull(`DBusConnection.get_guid DBusInterface.get_info
     SocketConnection.get_remote_address TlsPassword.get_description`),
]
