import { GLib } from '#namespaces'
import { afterSuccess, override } from '../../runtime'
import { replyTypeOf } from '../../seam'
import { checkNames } from './dbus/argument-rules'
import { answered } from './dbus/invocations'

override<object>(
  'Gio.DBusMethodInvocation.return_{dbus_error,error_literal,gerror,value,value_with_unix_fd_list}',
  {
    check(invocation, _, label) {
      if (answered.has(invocation)) throw new TypeError(`${label}: the call was already answered`)
    },
    ...afterSuccess((_, { receiver }) => answered.add(receiver)),
  },
)

checkNames('Gio.DBusMethodInvocation.return_{dbus_error,value,value_with_unix_fd_list}')

// GDBus only warns of a reply of another type, and leaves the caller waiting.
override('Gio.DBusMethodInvocation.return_value{,_with_unix_fd_list}', {
  check(invocation, [body]) {
    const expected = replyTypeOf(invocation)
    const given = body instanceof GLib.Variant ? body.getTypeString() : '()'
    if (expected !== undefined && given !== expected)
      throw new TypeError(
        `Gio.DBusMethodInvocation: the reply must be of type ${expected}; got ${given}`,
      )
  },
})
