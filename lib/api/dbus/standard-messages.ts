/** The messages of the standard interfaces. */
import { BodyType } from './body'
import { OBJECT_MANAGER, PROPERTIES } from './description'
import type { Match } from './subscribe'

export const PROPERTIES_CHANGED: Match = {
  interfaceName: PROPERTIES,
  name: 'PropertiesChanged',
  args: BodyType.of('s', 'a{sv}', 'as'),
}

export const INTERFACES_ADDED: Match = {
  interfaceName: OBJECT_MANAGER,
  name: 'InterfacesAdded',
  args: BodyType.of('o', 'a{sa{sv}}'),
}

export const INTERFACES_REMOVED: Match = {
  interfaceName: OBJECT_MANAGER,
  name: 'InterfacesRemoved',
  args: BodyType.of('o', 'as'),
}

/** The reply to GetManagedObjects. */
export const MANAGED_OBJECTS: BodyType = BodyType.of('a{oa{sa{sv}}}')
