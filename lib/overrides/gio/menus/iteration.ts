/** `for of` over the attributes and links of an item. */
import { Gio } from '#namespaces'

/** GLib refuses to step beyond the end, where a JavaScript iterator is just empty. */
const ended = new WeakSet<object>()

export const ITERATOR = {
  *[Symbol.iterator](
    this: Gio.MenuAttributeIter | Gio.MenuLinkIter,
  ): Generator<[string, unknown], void> {
    while (!ended.has(this)) {
      const [found, key, value] = this.getNext()
      if (found && key !== null) yield [key, value]
      else ended.add(this)
    }
  },
}
