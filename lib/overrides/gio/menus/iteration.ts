/** `for of` over the attributes and links of an item. */
import type { Gio } from '#namespaces'
import { defineMembers, extend } from '../../../runtime/extend'

/** GLib refuses to step beyond the end, where a JavaScript iterator is just empty. */
const ended = new WeakSet<object>()

for (const name of ['Gio.MenuAttributeIter', 'Gio.MenuLinkIter']) {
  extend(name, ({ prototype }) => {
    defineMembers<Gio.MenuAttributeIter | Gio.MenuLinkIter>(prototype, {
      *[Symbol.iterator](): Generator<[string, unknown], void> {
        while (!ended.has(this)) {
          const [found, key, value] = this.getNext()
          if (found && key !== null) yield [key, value]
          else ended.add(this)
        }
      },
    })
  })
}
