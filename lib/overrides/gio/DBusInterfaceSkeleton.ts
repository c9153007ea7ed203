import { checkNames } from './dbus/argument-rules'

checkNames('Gio.DBusInterfaceSkeleton.export')
