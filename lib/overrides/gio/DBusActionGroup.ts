import { override } from '../../runtime'
import { RECORDS_ORIGIN } from './actions/remote'
import { checkNames } from './dbus/argument-rules'

checkNames('Gio.DBusActionGroup.get')
override('Gio.DBusActionGroup.get', RECORDS_ORIGIN)
