/** Passes on where a remote menu is from to its sections and submenus, so each can be read alone. */
import { shareOrigin } from '../actions/remote'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { camelCase } from '../../../model/names'

function shareWithResults(klass: string, owner: string, methods: string[]): void {
  extend(klass, ({ prototype }) => {
    for (const name of methods) {
      const method = memberFunction(owner, name)
      defineMembers<object>(prototype, {
        [camelCase(name)](...args: unknown[]): unknown {
          const result = method.apply(this, args)
          for (const part of [result].flat()) shareOrigin(this, part)
          return result
        },
      })
    }
  })
}

shareWithResults('Gio.DBusMenuModel', 'Gio.MenuModel', ['get_item_link', 'iterate_item_links'])
shareWithResults('Gio.MenuLinkIter', 'Gio.MenuLinkIter', ['get_next', 'get_value'])
