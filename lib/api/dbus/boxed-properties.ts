/** Properties travel in variants, so GDBus cannot hold them to their declared types. */
import { type GLib, Gio } from '#namespaces'
import { pack } from '../../overrides/glib/variants/plain-values'
import { GError } from '../../runtime'
import type { Unpack } from './body'
import type { InterfaceDescription, PropertyDescription } from './description'

export function packProperty(
  owner: InterfaceDescription,
  { name, type }: PropertyDescription,
  value: unknown,
): GLib.Variant {
  return pack(type, value, `${owner.name}.${name}`)
}

export function unpackProperty(
  owner: InterfaceDescription,
  { name, type }: PropertyDescription,
  value: GLib.Variant,
  unpack: Unpack,
): unknown {
  const given = value.getTypeString()
  if (given === type) return unpack(value)
  // Some services put the value of a property of type v in one variant, not two.
  if (type === 'v') return unpack(pack('v', value, name))
  throw new GError(
    Gio.IOErrorEnum,
    Gio.IOErrorEnum.INVALID_ARGUMENT,
    `${owner.name}.${name} is declared as "${type}", but the service sent "${given}"`,
  )
}

/** From an unpacked `a{sv}`. With `owner`, a value that contradicts its declared type is left out. */
export function unpackProperties(
  boxed: unknown,
  unpack: Unpack,
  owner?: InterfaceDescription,
): Record<string, unknown> {
  const values = Object.entries(boxed as Record<string, GLib.Variant>).flatMap(([name, value]) => {
    const property = owner?.properties.get(name)
    if (!owner || !property) return [[name, unpack(value)]]
    const fits = property.type === 'v' || property.type === value.getTypeString()
    return fits ? [[name, unpackProperty(owner, property, value, unpack)]] : []
  })
  return Object.fromEntries(values)
}
