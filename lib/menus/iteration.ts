/** `for of` over the attributes and links of an item. */
import type { Gio } from '#namespaces'
import { defineMembers, extend } from '../classes/extensions'

for (const name of ['Gio.MenuAttributeIter', 'Gio.MenuLinkIter']) {
  extend(name, ({ prototype }) => {
    defineMembers<Gio.MenuAttributeIter | Gio.MenuLinkIter>(prototype, {
      *[Symbol.iterator](): Generator<[string, unknown], void> {
        for (;;) {
          const [found, key, value] = this.getNext()
          if (!found || key === null) return
          yield [key, value]
        }
      },
    })
  })
}
