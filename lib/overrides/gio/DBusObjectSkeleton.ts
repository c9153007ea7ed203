import { checkNames, checkNamesInProperties } from './dbus/arguments'
import { OBJECT_PATH } from './dbus/names'

checkNames('Gio.DBusObjectSkeleton.{new,remove_interface_by_name,set_object_path}')
checkNamesInProperties('Gio.DBusObjectSkeleton', { 'g-object-path': OBJECT_PATH })
