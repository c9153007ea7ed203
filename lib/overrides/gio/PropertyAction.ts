/** GLib crashes on a property action that lacks its object or property. */
import { converting, gtypeOfObject, override, propertiesIn, propertyName } from '../../runtime'
import { checkActionName } from './actions/action-names'

function checkedProperty(name: unknown, object: unknown, property: unknown): string {
  checkActionName(name, 'Gio.PropertyAction: the name')
  return propertyName(gtypeOfObject(object, 'Gio.PropertyAction: the object'), property)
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
