import { checkNames } from './dbus/arguments'

checkNames('Gio.DBusInterfaceSkeleton.export')
