import { checkNames, checkNamesInProperties } from './dbus/arguments'
import { OBJECT_PATH } from './dbus/names'

checkNames('Gio.DBusObjectProxy.new')
checkNamesInProperties('Gio.DBusObjectProxy', { 'g-object-path': OBJECT_PATH })
