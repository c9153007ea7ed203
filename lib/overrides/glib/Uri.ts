import { GLib } from '#namespaces'
import { inspectAs } from '../../runtime'

inspectAs<GLib.Uri>('GLib.Uri', (uri) => uri.toStringPartial(GLib.UriHideFlags.PASSWORD))
