import { Gio } from '#namespaces'
import { type Override, afterSuccess, override } from '../../runtime'

/** How often each has given out its descriptor. GLib aborts if it is released more often. */
const uses = new WeakMap<object, number>()

function counting(change: number): Override<object> {
  return afterSuccess((_, { receiver }) => uses.set(receiver, (uses.get(receiver) ?? 0) + change))
}

override('Gio.Cancellable.get_fd', counting(1))
override('Gio.Cancellable.release_fd', {
  ...counting(-1),
  check(cancellable, _, label) {
    if (cancellable instanceof Gio.Cancellable && !uses.get(cancellable))
      throw new TypeError(`${label}: getFd() has not been called`)
  },
})
