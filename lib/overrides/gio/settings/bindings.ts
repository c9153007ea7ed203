/** Checks for `bind` and its kin. A property may be named in any spelling. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { gtypeOfObject, typeLabel } from '../../../runtime/objects/instance'
import { propertyName } from '../../../runtime/objects/properties'
import { type PropertyValues, describePropertyValues } from '../../../seam/property-values'
import { keyOf } from './keys'

const OBJECT = 'Gio.Settings: argument "object"'

const LIMITS: Partial<Record<string, [least: bigint, beyond: bigint]>> = {
  gint: [-(2n ** 31n), 2n ** 31n],
  guint: [0n, 2n ** 32n],
  gint64: [-(2n ** 63n), 2n ** 63n],
  guint64: [0n, 2n ** 64n],
}

/** Values of another kind pass: GLib refuses those bindings itself, and says why. */
function fits(value: unknown, { fundamental, nicks }: PropertyValues): boolean {
  if (nicks) return [value].flat().every((each) => typeof each !== 'string' || nicks.includes(each))
  const limits = LIMITS[fundamental]
  if (!limits || (typeof value !== 'number' && typeof value !== 'bigint')) return true
  return value >= limits[0] && value < limits[1]
}

beforeCall(['Gio.Settings.bind', 'Gio.Settings.bind_writable'], (settings, args) => {
  keyOf(settings, args[0])
  args[2] = propertyName(gtypeOfObject(args[1], OBJECT), args[2])
})

// GLib falls back on the default when a value does not fit the property, and aborts if that fails.
beforeCall(['Gio.Settings.bind'], (settings, args) => {
  const [name, object, property] = args
  const { DEFAULT, GET, SET } = Gio.SettingsBindFlags
  const flags = (args[3] ??= DEFAULT)
  if (typeof flags !== 'number' || (flags & (GET | SET)) === (SET as number)) return
  const { label, schemaKey } = keyOf(settings, name)
  const gtype = gtypeOfObject(object, OBJECT)
  const values = describePropertyValues(gtype, String(property))
  const fallback = schemaKey.getDefaultValue()
  if (fits(fallback.deepUnpack(), values)) return
  const holds = values.nicks ? `"${values.nicks.join('", "')}"` : `a ${values.fundamental}`
  throw new RangeError(
    `${label} has the default ${fallback.print(false)}, but the property "${String(property)}" of ${typeLabel(gtype)} holds only ${holds}`,
  )
})

// GLib would write a boolean whatever the property's type, and crash on a pointer.
beforeCall(['Gio.Settings.bind_writable'], (_, [, object, property]) => {
  const gtype = gtypeOfObject(object, OBJECT)
  if (describePropertyValues(gtype, String(property)).fundamental === 'gboolean') return
  throw new TypeError(
    `Gio.Settings.bindWritable: the property "${String(property)}" of ${typeLabel(gtype)} is no boolean`,
  )
})

beforeCall(['Gio.Settings.unbind'], (_, args) => {
  args[1] = propertyName(gtypeOfObject(args[0], OBJECT), args[1])
})
