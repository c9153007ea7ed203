/** Limits and checks that all menus share. */
import { Gio } from '#namespaces'
import { isNumeric, outOfRange, wrongType } from '../../../support'

/** On the bus, a menu that contains itself looks like one that never ends. */
export const MAX_DEPTH = 100

/** For links too. GLib has the same rule, but does not export its check. */
export function checkAttributeName(name: unknown, subject: string): asserts name is string {
  if (typeof name === 'string' && name.length <= 1024 && /^[a-z](?:-?[a-z0-9])*$/.test(name)) return
  throw wrongType(subject, 'lower-case words joined by single dashes, such as "hidden-when"', name)
}

/** GLib's menus don't check a position, and crash on a wrong one. */
export function checkPosition(model: unknown, index: unknown, subject: string): void {
  if (!(model instanceof Gio.MenuModel) || !isNumeric(index)) return
  const count = model.getNItems()
  if (index >= 0 && index < count) return
  throw outOfRange(subject, `the position of one of the menu's ${count} items`, index)
}
