import { PLACED_OBJECT, checkNames, checkNamesInProperties } from './dbus/arguments'
import { OBJECT_PATH } from './dbus/names'

checkNames('Gio.DBusObjectManagerServer.{new,unexport}')
checkNames('Gio.DBusObjectManagerServer.export{,_uniquely}', { object: PLACED_OBJECT })
checkNamesInProperties('Gio.DBusObjectManagerServer', { 'object-path': OBJECT_PATH })
