import type { Gio } from '#namespaces'
import { checkBody } from '../../overrides/gio/dbus/argument-rules'
import { OBJECT_PATH, checkName } from '../../overrides/gio/dbus/name-rules'
import { type Guard, guardOf } from '../../support'
import { OBJECT_MANAGER } from './description'
import { exportObject } from './export-object'
import { listManager, objectsBelow } from './managed-objects'
import { checkBus } from './check-arguments'
import type { DBusCall } from './service-types'
import { MANAGED_OBJECTS } from './standard-messages'

const XML = `<interface name="${OBJECT_MANAGER}">
  <method name="GetManagedObjects">
    <arg name="objects" type="a{oa{sa{sv}}}" direction="out"/>
  </method>
  <signal name="InterfacesAdded">
    <arg name="object" type="o"/><arg name="interfaces" type="a{sa{sv}}"/>
  </signal>
  <signal name="InterfacesRemoved">
    <arg name="object" type="o"/><arg name="interfaces" type="as"/>
  </signal>
</interface>`

/**
 * Exports `org.freedesktop.DBus.ObjectManager`. It lists all that `exportObject` puts below its
 * path, and announces what comes and goes.
 */
export function exportObjectManager(bus: Gio.DBusConnection, objectPath: string): Guard {
  checkBus(bus, 'exportObjectManager')
  checkName(OBJECT_PATH, objectPath, 'exportObjectManager: argument "objectPath"')
  const exported = exportObject(bus, objectPath, XML, {
    GetManagedObjects(call: DBusCall) {
      const objects = objectsBelow(bus, objectPath)
      // Keep descriptors in properties open: their objects still own them.
      for (const fd of checkBody(MANAGED_OBJECTS.pack([objects], 'objects'), 'The objects') ?? [])
        call.keepOpen(fd)
      return objects
    },
  })
  const listing = listManager(bus, objectPath)
  return guardOf(() => {
    listing.close()
    exported.close()
  })
}
