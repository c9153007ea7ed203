/** What `console.log` shows of the types whose meaning is in no property. */
import { type InspectOptionsStylized, inspect } from 'node:util'
import type { GLib, Gio } from '#namespaces'
import { defineMembers, extend } from '../classes/extensions'
import { gtypeOfInstance } from '../seam/wrappers'

const HIDE_PASSWORD = 2

function show<T>(
  name: string,
  contents: (value: T) => unknown,
  detail?: (value: T) => string,
): void {
  extend(name, ({ prototype }) => {
    defineMembers<T>(prototype, {
      [inspect.custom](depth: number | null, options: InspectOptionsStylized): unknown {
        if (!gtypeOfInstance(this)) return this
        const label = detail ? `${name}<${detail(this)}>` : name
        return `${label} ${inspect(contents(this), { ...options, depth })}`
      },
    })
  })
}

show<GLib.Variant>(
  'GLib.Variant',
  (variant) => variant.deepUnpack(),
  (variant) => variant.getTypeString(),
)
show<GLib.VariantType>('GLib.VariantType', (type) => type.dupString())
show<GLib.DateTime>('GLib.DateTime', (time) => time.formatIso8601())
show<GLib.Uri>('GLib.Uri', (uri) => uri.toStringPartial(HIDE_PASSWORD))
show<GLib.Bytes>('GLib.Bytes', (bytes) => bytes.getData() ?? Buffer.alloc(0))
show<Gio.File>('Gio.File', (file) => (file.isNative() ? file.getPath() : file.getUri()))
show<Gio.InetAddress>('Gio.InetAddress', (address) => address.toString())
show<Gio.FileInfo>('Gio.FileInfo', (info) =>
  Object.fromEntries(
    (info.listAttributes() ?? []).map((name) => [name, info.getAttributeAsString(name)]),
  ),
)
