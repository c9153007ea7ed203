/** GLib crashes on a property action that lacks its object, or a property that suits it. */
import { GObject } from '#namespaces'
import { converting, gtypeOfObject, override, propertiesIn, propertyName } from '../../runtime'
import { describePropertyValues, propertyFlags } from '../../seam'
import { checkActionName } from './actions/action-names'

const STATE_TYPES = ['gboolean', 'gint', 'guint', 'gfloat', 'gdouble', 'gchararray', 'GEnum']

function checkedProperty(name: unknown, object: unknown, property: unknown): string {
  checkActionName(name, 'Gio.PropertyAction: the name')
  const gtype = gtypeOfObject(object, 'Gio.PropertyAction: the object')
  const dashed = propertyName(gtype, property)
  const { READWRITE, CONSTRUCT_ONLY } = GObject.ParamFlags
  const subject = `Gio.PropertyAction: the property "${dashed}"`
  if ((propertyFlags(gtype, dashed) & (READWRITE | CONSTRUCT_ONLY)) !== Number(READWRITE))
    throw new TypeError(`${subject} must be readable and writable, and not construct-only`)
  const { fundamental, typeName } = describePropertyValues(gtype, dashed)
  if (STATE_TYPES.includes(fundamental)) return dashed
  throw new TypeError(`${subject} must be a boolean, number, string or enum; it is a ${typeName}`)
}

override(
  'Gio.PropertyAction.new',
  converting(({ args }) => {
    args[2] = checkedProperty(args[0], args[1], args[2])
  }),
)

override(
  'new Gio.PropertyAction',
  converting(({ args }) => {
    const properties = propertiesIn(args)
    const [name, object, property] = ['name', 'object', 'property-name'].map((key) =>
      properties.get(key),
    )
    properties.set('property-name', checkedProperty(name, object, property))
  }),
)
