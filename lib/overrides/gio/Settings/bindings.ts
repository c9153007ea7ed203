/** Checks for `bind` and its kin. A property may be named in any spelling. */
import { Gio } from '#namespaces'
import { converting, gtypeOfObject, override, propertyName, typeLabel } from '../../../runtime'
import { type PropertyValues, describePropertyValues } from '../../../seam'
import { keyOf } from '../settings/keys'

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

override(
  'Gio.Settings.bind{,_writable}',
  converting(({ receiver, args }) => {
    keyOf(receiver, args[0])
    args[2] = propertyName(gtypeOfObject(args[1], OBJECT), args[2])
  }),
)

override(
  'Gio.Settings.unbind',
  converting(({ args }) => {
    args[1] = propertyName(gtypeOfObject(args[0], OBJECT), args[1])
  }),
)

// GLib falls back on the default when a value does not fit the property, and aborts if that fails.
override(
  'Gio.Settings.bind',
  converting(({ receiver: settings, args }) => {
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
  }),
)

// GLib would write a boolean whatever the property's type, and crash on a pointer.
override('Gio.Settings.bind_writable', {
  check(settings, [name, object, given]) {
    keyOf(settings, name)
    const gtype = gtypeOfObject(object, OBJECT)
    const property = propertyName(gtype, given)
    if (describePropertyValues(gtype, property).fundamental === 'gboolean') return
    throw new TypeError(
      `Gio.Settings.bindWritable: the property "${property}" of ${typeLabel(gtype)} is no boolean`,
    )
  },
})
