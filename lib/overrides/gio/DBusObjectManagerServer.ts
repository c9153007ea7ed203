import { PLACED_OBJECT, checkNames, checkNamesInProperties } from './dbus/argument-rules'
import { OBJECT_PATH } from './dbus/name-rules'

checkNames('Gio.DBusObjectManagerServer.{new,unexport}')
checkNames('Gio.DBusObjectManagerServer.export{,_uniquely}', { object: PLACED_OBJECT })
checkNamesInProperties('Gio.DBusObjectManagerServer', { 'object-path': OBJECT_PATH })
