import { override } from '../../runtime'
import { RECORDS_ORIGIN } from './actions/remote'
import { checkNames } from './dbus/arguments'

checkNames('Gio.DBusMenuModel.get')
override('Gio.DBusMenuModel.get', RECORDS_ORIGIN)
