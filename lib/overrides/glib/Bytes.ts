import { GLib } from '#namespaces'
import { inspectAs } from '../../runtime'

inspectAs<GLib.Bytes>('GLib.Bytes', (bytes) => bytes.getData() ?? Buffer.alloc(0))
