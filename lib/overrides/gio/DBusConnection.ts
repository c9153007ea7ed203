import { Gio } from '#namespaces'
import { type Override, afterSuccess, converting, override } from '../../runtime'
import { releaseInvocation } from '../../seam'
import { checkNames } from './dbus/argument-rules'
import { flushBeforeExit } from './dbus/closing'
import { HoldsById } from './dbus/holds'
import { answered } from './dbus/invocations'

const OWNER = 'Gio.DBusConnection'
const EXPORT = `${OWNER}.{register_object,register_object_with_closures2,export_action_group,export_menu_model}`

checkNames(`${OWNER}.call{,_with_unix_fd_list}{,_sync}`)
checkNames(`${OWNER}.{emit_signal,signal_subscribe}`)
checkNames(EXPORT)

override(
  `${OWNER}.{call,call_with_unix_fd_list,emit_signal,send_message,send_message_with_reply}`,
  afterSuccess((_, { receiver }) => {
    flushBeforeExit(receiver)
  }),
)

const objects = new HoldsById()

override(
  EXPORT,
  afterSuccess((id, { receiver }) => {
    objects.hold(id, receiver)
  }),
)
override(
  `${OWNER}.{unregister_object,unexport_action_group,unexport_menu_model}`,
  afterSuccess((wasKnown, { args }) => {
    if (wasKnown !== false) objects.release(args[0])
  }),
)

const METHOD_CALL = 2
const INVOCATION = 6

/** Replies with an error if the handler throws, so that its caller need not await a timeout. */
function answering(ownsReference: boolean): Override {
  return converting(({ args }) => {
    const handler = args[METHOD_CALL]
    if (typeof handler !== 'function') return
    args[METHOD_CALL] = (...given: unknown[]): void => {
      const invocation = given[INVOCATION]
      if (ownsReference) releaseInvocation(invocation)
      const fail = (error: unknown): never => {
        if (invocation instanceof Gio.DBusMethodInvocation && !answered.has(invocation))
          invocation.returnDbusError('org.freedesktop.DBus.Error.Failed', 'The method failed')
        throw error
      }
      try {
        const result: unknown = Reflect.apply(handler, undefined, given)
        if (result instanceof Promise) void result.catch(fail)
      } catch (error) {
        fail(error)
      }
    }
  })
}

override(`${OWNER}.register_object`, answering(true))
override(`${OWNER}.register_object_with_closures2`, answering(false))
