import { Gio } from '#namespaces'
import { afterSuccess, override } from '../../runtime'
import { checkNameOnBus, checkNames, checkNamesInProperties, named } from './dbus/argument-rules'
import { flushBeforeExit } from './dbus/closing'
import {
  BUS_NAME,
  INTERFACE_NAME,
  MEMBER_NAME,
  type NameRule,
  OBJECT_PATH,
} from './dbus/name-rules'

/** A proxy also takes the method of another interface. */
const PROXY_METHOD: NameRule = {
  expected: `${MEMBER_NAME.expected}; an interface name and "." may precede it`,
  accepts(text) {
    const dot = text.lastIndexOf('.')
    return (
      MEMBER_NAME.accepts(text.slice(dot + 1)) &&
      (dot < 0 || INTERFACE_NAME.accepts(text.slice(0, dot)))
    )
  },
}

checkNames('Gio.DBusProxy.new{,_for_bus}{,_sync}')
checkNames('Gio.DBusProxy.call{,_with_unix_fd_list}{,_sync}', { method_name: named(PROXY_METHOD) })
checkNameOnBus('Gio.DBusProxy', 3)
checkNamesInProperties('Gio.DBusProxy', {
  'g-name': BUS_NAME,
  'g-object-path': OBJECT_PATH,
  'g-interface-name': INTERFACE_NAME,
})

override<Gio.DBusProxy>(
  'Gio.DBusProxy.call{,_with_unix_fd_list}',
  afterSuccess((_, { receiver }) => {
    flushBeforeExit(receiver.getConnection())
  }),
)
