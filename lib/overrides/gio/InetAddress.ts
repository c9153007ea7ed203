import { Gio } from '#namespaces'
import { inspectAs } from '../../runtime'

inspectAs<Gio.InetAddress>('Gio.InetAddress', (address) => address.toString())
