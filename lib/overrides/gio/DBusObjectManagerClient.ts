import { checkNameOnBus, checkNames, checkNamesInProperties } from './dbus/argument-rules'
import { BUS_NAME, OBJECT_PATH } from './dbus/name-rules'

checkNames('Gio.DBusObjectManagerClient.new{,_for_bus}{,_sync}')
checkNameOnBus('Gio.DBusObjectManagerClient', 2)
checkNamesInProperties('Gio.DBusObjectManagerClient', {
  name: BUS_NAME,
  'object-path': OBJECT_PATH,
})
