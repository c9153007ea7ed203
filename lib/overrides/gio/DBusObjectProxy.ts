import { checkNames, checkNamesInProperties } from './dbus/argument-rules'
import { OBJECT_PATH } from './dbus/name-rules'

checkNames('Gio.DBusObjectProxy.new')
checkNamesInProperties('Gio.DBusObjectProxy', { 'g-object-path': OBJECT_PATH })
