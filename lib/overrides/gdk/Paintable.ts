import { makeFunction, memberFunction, override, requireMember } from '../../runtime'

/** Gdk.PaintableFlags: neither the size nor the contents change. */
const IMMUTABLE = 3

const getFlags = memberFunction('Gdk.Paintable', 'get_flags')

/** Programs may not call these. */
function counting(name: string): (this: unknown) => unknown {
  return makeFunction(name, () => ({
    ...requireMember('GObject.Object', name),
    unsupported: undefined,
    consumesReceiver: false,
  }))
}
const [ref, unref] = [counting('ref'), counting('unref')]

// For a paintable that changes and has no such method, GDK hands out a reference to the paintable
// itself that it never took. So one is taken first, and kept in that case.
override('Gdk.Paintable.get_current_image', {
  around({ receiver, proceed }) {
    if (getFlags.call(receiver) === IMMUTABLE) return proceed()
    ref.call(receiver)
    let image: unknown
    try {
      return (image = proceed())
    } finally {
      if (image !== receiver) unref.call(receiver)
    }
  },
})
