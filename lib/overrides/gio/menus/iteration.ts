/** `for of` over the attributes and links of an item. */
import { Gio } from '#namespaces'

/** Finished iterators. GLib refuses a further step, which JavaScript allows. */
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
