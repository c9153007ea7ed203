import { override } from '../../runtime'
import { RECORDS_ORIGIN } from './actions/remote'
import { checkNames } from './dbus/arguments'

checkNames('Gio.DBusActionGroup.get')
override('Gio.DBusActionGroup.get', RECORDS_ORIGIN)
