import { override } from '../../runtime'
import { RECORDS_ORIGIN } from './actions/remote'
import { checkNames } from './dbus/argument-rules'

checkNames('Gio.DBusMenuModel.get')
override('Gio.DBusMenuModel.get', RECORDS_ORIGIN)
