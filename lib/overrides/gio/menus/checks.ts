/** GLib's menus check neither positions nor detailed actions, and crash on wrong ones. */
import { Gio } from '#namespaces'
import { checkDetailedName } from '../actions/names'
import { beforeCall } from '../../../runtime/calls/checks'
import { outOfRange } from '../../../support/misuse'
import { camelCase } from '../../../model/names'
import { checkAttributeName } from './rules'

type Rule = (value: unknown, subject: string, receiver: unknown, args: unknown[]) => void

/** `places` gives the position of the argument for each method. */
function checkArgument(name: string, places: Record<string, number>, rule: Rule): void {
  for (const [id, index] of Object.entries(places)) {
    const subject = `${id.replace(/\w+$/, camelCase)}: argument "${name}"`
    beforeCall([id], (receiver, args) => {
      if (args[index] != null) rule(args[index], subject, receiver, args)
    })
  }
}

function checkIndex(index: unknown, subject: string, model: unknown): void {
  if (!(model instanceof Gio.MenuModel) || !['number', 'bigint'].includes(typeof index)) return
  const count = model.getNItems()
  if (Number(index) >= 0 && Number(index) < count) return
  throw outOfRange(subject, `the position of one of the menu's ${String(count)} items`, index)
}

checkArgument(
  'itemIndex',
  {
    'Gio.MenuModel.get_item_attribute_value': 0,
    'Gio.MenuModel.get_item_link': 0,
    'Gio.MenuModel.iterate_item_attributes': 0,
    'Gio.MenuModel.iterate_item_links': 0,
    'Gio.MenuModel.virtual_get_item_attribute_value': 0,
    'Gio.MenuModel.virtual_get_item_attributes': 0,
    'Gio.MenuModel.virtual_get_item_link': 0,
    'Gio.MenuModel.virtual_get_item_links': 0,
    'Gio.MenuModel.virtual_iterate_item_attributes': 0,
    'Gio.MenuModel.virtual_iterate_item_links': 0,
  },
  checkIndex,
)
checkArgument('position', { 'Gio.Menu.remove': 0 }, checkIndex)
checkArgument('itemIndex', { 'Gio.MenuItem.new_from_model': 1 }, (index, subject, _, [model]) => {
  checkIndex(index, subject, model)
})

checkArgument(
  'detailedAction',
  {
    'Gio.Menu.append': 1,
    'Gio.Menu.prepend': 1,
    'Gio.Menu.insert': 2,
    'Gio.MenuItem.new': 1,
    'Gio.MenuItem.set_detailed_action': 0,
  },
  checkDetailedName,
)

checkArgument('attribute', { 'Gio.MenuItem.set_attribute_value': 0 }, checkAttributeName)
checkArgument('link', { 'Gio.MenuItem.set_link': 0 }, checkAttributeName)

function shows(model: unknown, menu: unknown, seen = new Set<unknown>()): boolean {
  if (model === menu) return true
  if (!(model instanceof Gio.Menu) || seen.has(model)) return false
  seen.add(model)
  return Array.from({ length: model.getNItems() }).some((_, index) =>
    shows(model.getItemLink(index, 'section'), menu, seen),
  )
}

// Whatever shows or exports a menu follows its sections at once, until the stack overflows.
checkArgument(
  'section',
  {
    'Gio.Menu.append_section': 1,
    'Gio.Menu.prepend_section': 1,
    'Gio.Menu.insert_section': 2,
    'Gio.Menu.append_item': 0,
    'Gio.Menu.prepend_item': 0,
    'Gio.Menu.insert_item': 1,
  },
  (given, _, menu) => {
    if (shows(given instanceof Gio.MenuItem ? given.getLink('section') : given, menu))
      throw new TypeError('A menu cannot be a section of itself')
  },
)

// GLib would change a frozen menu, whose readers have stopped listening.
beforeCall(
  ['append', 'prepend', 'insert']
    .flatMap((verb) => [verb, `${verb}_item`, `${verb}_section`, `${verb}_submenu`])
    .concat('remove', 'remove_all')
    .map((method) => `Gio.Menu.${method}`),
  (menu) => {
    if (menu instanceof Gio.Menu && !menu.isMutable())
      throw new TypeError('The menu is frozen, and cannot be changed')
  },
)
