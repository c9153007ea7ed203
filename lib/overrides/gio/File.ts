import { Gio } from '#namespaces'
import { inspectAs, override } from '../../runtime'
import { stageCopies } from '../../seam'

inspectAs<Gio.File>('Gio.File', (file) => (file.isNative() ? file.getPath() : file.getUri()))

override('Gio.File.{copy,move}{,_async}', { around: ({ proceed }) => proceed(stageCopies) })
