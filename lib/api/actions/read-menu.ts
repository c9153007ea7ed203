/** Menus as plain trees. */
import { type GLib, Gio } from '#namespaces'
import { type ReadOptions, roundTrip } from '../../overrides/gio/actions/remote'
import { MAX_DEPTH } from '../../overrides/gio/menus/rules'
import { impliedType } from '../../overrides/glib/variants/plain-values'
import { OptionReader, wrongType } from '../../support'
import type { MenuAttribute } from './build-menu'

/** An item as {@link readMenu} gives it, and as `buildMenu` takes it. What it lacks is left out. */
export interface MenuItemData {
  label?: string
  action?: string
  /** As a plain value. */
  target?: unknown
  /** The variant type of `target`, where the value does not imply it. */
  targetType?: string
  icon?: Gio.Icon
  section?: MenuItemData[]
  submenu?: MenuItemData[]
  /** All other attributes. One whose type a plain value would not imply stays a variant. */
  attributes?: Record<string, MenuAttribute>
  /** All other links. */
  links?: Record<string, MenuItemData[]>
}

function isImplied(value: unknown, variant: GLib.Variant): value is MenuAttribute {
  return variant.getTypeString() !== 'v' && impliedType(value) === variant.getTypeString()
}

/** A peer may send any variant as "icon", and GLib logs errors for some of them. */
function iconOf(variant: GLib.Variant): Gio.Icon | null {
  try {
    return Gio.Icon.deserialize(variant)
  } catch (error) {
    if (error instanceof TypeError) return null
    throw error
  }
}

function addAttribute(item: MenuItemData, name: string, variant: GLib.Variant): void {
  const value = variant.deepUnpack()
  const icon = name === 'icon' ? iconOf(variant) : null
  if (icon) item.icon = icon
  else if (name === 'target') {
    item.target = value
    if (!isImplied(value, variant)) item.targetType = variant.getTypeString()
  } else if ((name === 'label' || name === 'action') && typeof value === 'string') {
    item[name] = value
  } else {
    item.attributes = { ...item.attributes, [name]: isImplied(value, variant) ? value : variant }
  }
}

/** A menu that is yet to be read into `items`. */
interface Branch {
  model: Gio.MenuModel
  items: MenuItemData[]
  ancestors: Gio.MenuModel[]
}

/** Reads one menu, and the local ones below it. The remote ones are added to `waiting`. */
function readBranch({ model, items, ancestors }: Branch, waiting: Branch[]): void {
  if (ancestors.includes(model)) throw new TypeError('readMenu: the menu contains itself')
  if (ancestors.length === MAX_DEPTH)
    throw new RangeError(`readMenu: menus are nested more than ${MAX_DEPTH} deep`)
  const path = [...ancestors, model]
  for (let index = 0, length = model.getNItems(); index < length; index++) {
    const item: MenuItemData = {}
    items.push(item)
    for (const [name, value] of model.iterateItemAttributes(index)) addAttribute(item, name, value)
    for (const [name, linked] of model.iterateItemLinks(index)) {
      const branch: Branch = { model: linked, items: [], ancestors: path }
      if (name === 'section' || name === 'submenu') item[name] = branch.items
      else item.links = { ...item.links, [name]: branch.items }
      visit(branch, waiting)
    }
  }
}

function visit(branch: Branch, waiting: Branch[]): void {
  if (branch.model instanceof Gio.DBusMenuModel) waiting.push(branch)
  else readBranch(branch, waiting)
}

async function load({ model, ancestors }: Branch, signal: AbortSignal | undefined): Promise<void> {
  // A proxy whose first request fails stays empty for good, so see first that the peer is there.
  if (!(ancestors.at(-1) instanceof Gio.DBusMenuModel)) await roundTrip(model, signal)
  model.getNItems()
  await roundTrip(model, signal)
}

/**
 * Reads a menu with all its sections and submenus. For a `Gio.DBusMenuModel` it waits for the other
 * process, and from then on the model follows that one's changes.
 *
 * @example
 * const items = await readMenu(Gio.DBusMenuModel.get(bus, 'org.example.App', '/org/example/Menu'))
 */
export async function readMenu(
  model: Gio.MenuModel,
  options: ReadOptions = {},
): Promise<MenuItemData[]> {
  if (!(model instanceof Gio.MenuModel))
    throw wrongType('readMenu: argument "model"', 'a Gio.MenuModel', model)
  const signal = new OptionReader('readMenu', options, ['signal'], { asFields: true }).signal()
  const items: MenuItemData[] = []
  const waiting: Branch[] = []
  visit({ model, items, ancestors: [] }, waiting)
  // Depth first, so that an endless menu reaches the depth limit early.
  for (let branch; (branch = waiting.pop());) {
    await load(branch, signal)
    readBranch(branch, waiting)
  }
  return items
}
