/** Menus from plain trees. */
import { type GLib, Gio } from '#namespaces'
import { checkDetailedName } from '../../overrides/gio/actions/action-names'
import { MAX_DEPTH, checkAttributeName } from '../../overrides/gio/menus/rules'
import { impliedType, impliedVariant, variantOf } from '../../overrides/glib/variants/plain-values'
import { isTypeString, wrongTypeString } from '../../overrides/glib/variants/type-strings'
import { fieldsOf, recordOf, wrongType } from '../../support'

/** A value that implies its variant type (`s`, `b`, `i`, `d` or `x`), or a variant. */
export type MenuAttribute = string | boolean | number | bigint | GLib.Variant

/** An item for {@link buildMenu}. */
export interface MenuItemInput {
  label?: string
  /** `app.quit`, or with its target: `app.open::text`, `app.zoom(2)`. */
  action?: string
  /** The action's parameter. Anything but a {@link MenuAttribute} needs `targetType`. */
  target?: unknown
  /** The variant type of `target`. */
  targetType?: string
  icon?: Gio.Icon
  /** Items shown in place, set apart from their neighbours. */
  section?: readonly MenuItemInput[] | Gio.MenuModel
  submenu?: readonly MenuItemInput[] | Gio.MenuModel
  /** Further attributes, such as `accel` or `hidden-when`. */
  attributes?: Readonly<Record<string, MenuAttribute>>
  /** Links other than `section` and `submenu`. */
  links?: Readonly<Record<string, readonly MenuItemInput[] | Gio.MenuModel>>
}

const FIELDS = [
  'label',
  'action',
  'target',
  'targetType',
  'icon',
  'section',
  'submenu',
  'attributes',
  'links',
] as const

function targetOf(target: unknown, type: unknown, path: string): GLib.Variant {
  if (type === undefined)
    throw wrongType(`${path}.target`, 'a string, boolean or number, or have a targetType', target)
  if (!isTypeString(type)) throw wrongTypeString(`${path}.targetType`, type)
  return variantOf(type, target, `${path}.target`)
}

function itemOf(given: unknown, path: string, ancestors: unknown[]): Gio.MenuItem {
  const fields = fieldsOf(given, FIELDS, path)
  const { label, action, target, targetType, icon, attributes, links } = fields
  const item = new Gio.MenuItem()
  const link = (name: string, items: unknown, subject: string): void => {
    item.setLink(name, items instanceof Gio.MenuModel ? items : menuOf(items, subject, ancestors))
  }

  for (const [name, value] of Object.entries(recordOf(attributes ?? {}, `${path}.attributes`))) {
    checkAttributeName(name, `${path}.attributes: each name`)
    if (value != null)
      item.setAttributeValue(name, impliedVariant(value, `${path}.attributes.${name}`))
  }
  for (const [name, items] of Object.entries(recordOf(links ?? {}, `${path}.links`))) {
    checkAttributeName(name, `${path}.links: each name`)
    if (items != null) link(name, items, `${path}.links.${name}`)
  }
  if (label != null) item.setAttributeValue('label', variantOf('s', label, `${path}.label`))
  if (action != null) {
    checkDetailedName(action, `${path}.action`)
    item.setDetailedAction(action)
  }
  if (target != null || targetType != null) {
    if (item.getAttributeValue('target')) throw new TypeError(`${path} has two targets`)
    item.setAttributeValue('target', targetOf(target, targetType ?? impliedType(target), path))
  }
  if (icon instanceof Gio.Icon) item.setIcon(icon)
  else if (icon != null) throw wrongType(`${path}.icon`, 'a Gio.Icon', icon)
  for (const name of ['section', 'submenu'] as const) {
    if (fields[name] != null) link(name, fields[name], `${path}.${name}`)
  }
  return item
}

function menuOf(items: unknown, path: string, ancestors: unknown[]): Gio.Menu {
  if (!Array.isArray(items)) throw wrongType(path, 'an array of menu items', items)
  if (ancestors.includes(items)) throw new TypeError(`${path} contains itself`)
  if (ancestors.length === MAX_DEPTH)
    throw new RangeError(`buildMenu: menus are nested more than ${MAX_DEPTH} deep`)
  const menu = new Gio.Menu()
  const inside = [...ancestors, items]
  for (const [index, item] of items.entries())
    menu.appendItem(itemOf(item, `${path}[${index}]`, inside))
  return menu
}

/**
 * Makes a `Gio.Menu` from a plain tree.
 *
 * @example
 * buildMenu([
 *   { label: 'Open', action: 'app.open' },
 *   { label: 'Zoom', submenu: [{ label: 'Double', action: 'app.zoom', target: 2 }] },
 * ])
 */
export function buildMenu(items: readonly MenuItemInput[]): Gio.Menu {
  return menuOf(items, 'buildMenu: items', [])
}
