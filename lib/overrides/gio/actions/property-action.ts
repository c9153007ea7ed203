/** GLib crashes on a property action that lacks its object or property. */
import { beforeCall } from '../../../runtime/calls/checks'
import { beforeConstruct } from '../../../runtime/extend'
import { gtypeOfObject } from '../../../runtime/objects/instance'
import { propertyName } from '../../../runtime/objects/properties'
import { checkActionName } from './names'

function checkedProperty(name: unknown, object: unknown, property: unknown): string {
  checkActionName(name, 'Gio.PropertyAction: the name')
  return propertyName(gtypeOfObject(object, 'Gio.PropertyAction: the object'), property)
}

beforeCall(['Gio.PropertyAction.new'], (_, args) => {
  args[2] = checkedProperty(args[0], args[1], args[2])
})

beforeConstruct('Gio.PropertyAction', (given) => {
  const property = given.get('property-name')
  given.set('property-name', checkedProperty(given.get('name'), given.get('object'), property))
})
