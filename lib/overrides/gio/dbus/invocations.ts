/** Calls to an object from `registerObject`: each is answered at most once, and then freed. */
import { GLib, type Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { defineMembers, extend } from '../../../runtime/extend'
import { releaseInvocation, replyTypeOf } from '../../../seam/dbus'
import type { AnyFunction, Members } from '../../../seam/node-gtk'

const METHOD_CALL = 2
const INVOCATION = 6

const REPLIES = [
  'returnDbusError',
  'returnErrorLiteral',
  'returnGerror',
  'returnValue',
  'returnValueWithUnixFdList',
]

const answered = new WeakSet()

extend('Gio.DBusMethodInvocation', ({ prototype }) => {
  for (const name of REPLIES) {
    const reply = (prototype as Members)[name] as AnyFunction
    defineMembers<object>(prototype, {
      [name](...args: unknown[]): void {
        if (answered.has(this))
          throw new TypeError(`Gio.DBusMethodInvocation.${name}: the call was already answered`)
        reply.apply(this, args)
        answered.add(this)
      },
    })
  }
})

// GDBus only warns of a reply of another type, and leaves the caller waiting.
beforeCall(
  ['return_value', 'return_value_with_unix_fd_list'].map(
    (name) => `Gio.DBusMethodInvocation.${name}`,
  ),
  (invocation, [body]) => {
    const expected = replyTypeOf(invocation)
    const given = body instanceof GLib.Variant ? body.getTypeString() : '()'
    if (expected !== undefined && given !== expected)
      throw new TypeError(
        `Gio.DBusMethodInvocation: the reply must be of type ${expected}; got ${given}`,
      )
  },
)

/** A handler that throws is a fault of the program, but its caller should not wait for a timeout. */
function answering(handler: AnyFunction, ownsReference: boolean): AnyFunction {
  return (...args) => {
    const invocation = args[INVOCATION] as Gio.DBusMethodInvocation
    if (ownsReference) releaseInvocation(invocation)
    const fail = (error: unknown): never => {
      if (!answered.has(invocation))
        invocation.returnDbusError('org.freedesktop.DBus.Error.Failed', 'The method failed')
      throw error
    }
    try {
      const result = handler(...args)
      if (result instanceof Promise) void result.catch(fail)
    } catch (error) {
      fail(error)
    }
  }
}

for (const [name, ownsReference] of [
  ['register_object', true],
  ['register_object_with_closures2', false],
] as const) {
  beforeCall([`Gio.DBusConnection.${name}`], (_, args) => {
    const handler = args[METHOD_CALL]
    if (typeof handler === 'function')
      args[METHOD_CALL] = answering(handler as AnyFunction, ownsReference)
  })
}
