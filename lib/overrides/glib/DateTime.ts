import { GLib } from '#namespaces'
import { inspectAs } from '../../runtime'

inspectAs<GLib.DateTime>('GLib.DateTime', (time) => time.formatIso8601())
