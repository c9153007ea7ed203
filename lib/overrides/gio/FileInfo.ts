import { Gio } from '#namespaces'
import { inspectAs } from '../../runtime'

inspectAs<Gio.FileInfo>('Gio.FileInfo', (info) =>
  Object.fromEntries(
    (info.listAttributes() ?? []).map((name) => [name, info.getAttributeAsString(name)]),
  ),
)
