import { checkNames } from './dbus/arguments'

checkNames('Gio.DBusObjectManager.get_{interface,object}')
