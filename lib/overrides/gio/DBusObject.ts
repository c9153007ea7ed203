import { checkNames } from './dbus/argument-rules'

checkNames('Gio.DBusObject.get_interface')
