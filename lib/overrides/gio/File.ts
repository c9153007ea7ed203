import { Gio } from '#namespaces'
import { inspectAs } from '../../runtime'

inspectAs<Gio.File>('Gio.File', (file) => (file.isNative() ? file.getPath() : file.getUri()))
