import { checkNames } from './dbus/arguments'

checkNames('Gio.DBusObject.get_interface')
