import { checkNames, checkNamesInProperties } from './dbus/argument-rules'
import { OBJECT_PATH } from './dbus/name-rules'

checkNames('Gio.DBusObjectSkeleton.{new,remove_interface_by_name,set_object_path}')
checkNamesInProperties('Gio.DBusObjectSkeleton', { 'g-object-path': OBJECT_PATH })
