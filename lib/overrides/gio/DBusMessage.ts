import { checkNames, named } from './dbus/argument-rules'
import { BUS_NAME, ERROR_NAME, INTERFACE_NAME, MEMBER_NAME, OBJECT_PATH } from './dbus/name-rules'

checkNames('Gio.DBusMessage.{new_method_call,new_signal,new_method_error_literal,set_body}')
checkNames('Gio.DBusMessage.set_{destination,sender}', { value: named(BUS_NAME) })
checkNames('Gio.DBusMessage.set_error_name', { value: named(ERROR_NAME) })
checkNames('Gio.DBusMessage.set_interface', { value: named(INTERFACE_NAME) })
checkNames('Gio.DBusMessage.set_member', { value: named(MEMBER_NAME) })
checkNames('Gio.DBusMessage.set_path', { value: named(OBJECT_PATH) })
