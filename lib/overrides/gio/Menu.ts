import { Gio } from '#namespaces'
import { type Override, override } from '../../runtime'
import { detailedActionAt } from './actions/action-names'
import { checkPosition } from './menus/rules'

function shows(model: unknown, menu: unknown, seen = new Set<unknown>()): boolean {
  if (model === menu) return true
  if (!(model instanceof Gio.Menu) || seen.has(model)) return false
  seen.add(model)
  return Array.from({ length: model.getNItems() }).some((_, index) =>
    shows(model.getItemLink(index, 'section'), menu, seen),
  )
}

/** Refuses a section that contains its menu: readers would recurse until the stack overflows. */
function sectionAt(place: number): Override {
  return {
    check(menu, { [place]: given }) {
      if (
        menu instanceof Gio.Menu &&
        shows(given instanceof Gio.MenuItem ? given.getLink('section') : given, menu)
      )
        throw new TypeError('A menu cannot be a section of itself')
    },
  }
}

override('Gio.Menu.{append,prepend}_item', sectionAt(0))
override('Gio.Menu.{append_section,prepend_section,insert_item}', sectionAt(1))
override('Gio.Menu.insert_section', sectionAt(2))
override('Gio.Menu.{append,prepend}', detailedActionAt(1))
override('Gio.Menu.insert', detailedActionAt(2))

override('Gio.Menu.remove', {
  check(menu, [position], label) {
    checkPosition(menu, position, `${label}: argument "position"`)
  },
})

// GLib would change a frozen menu, whose readers have stopped listening.
const NOT_FROZEN: Override = {
  check(menu) {
    if (menu instanceof Gio.Menu && !menu.isMutable())
      throw new TypeError('The menu is frozen, and cannot be changed')
  },
}
override('Gio.Menu.{append,prepend,insert}{,_item,_section,_submenu}', NOT_FROZEN)
override('Gio.Menu.remove{,_all}', NOT_FROZEN)
