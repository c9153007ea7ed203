import { checkNames } from './dbus/argument-rules'

checkNames('Gio.DBusObjectManager.get_{interface,object}')
