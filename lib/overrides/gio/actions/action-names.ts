/** The names of actions. */
import { Gio } from '#namespaces'
import type { Override } from '../../../runtime'
import { wrongType } from '../../../support'

export function checkActionName(name: unknown, subject: string): asserts name is string {
  if (typeof name === 'string' && !name.includes('\0') && Gio.Action.nameIsValid(name)) return
  throw wrongType(subject, 'an action name, of ASCII letters, digits, "-" and "."', name)
}

/** GLib aborts on a detailed name that it cannot parse. */
export function checkDetailedName(name: unknown, subject: string): asserts name is string {
  const expected = 'an action such as "app.quit", "app.open::text" or "app.zoom(2)"'
  if (typeof name !== 'string') throw wrongType(subject, expected, name)
  try {
    Gio.Action.parseDetailedName(name)
  } catch (cause) {
    throw Object.assign(wrongType(subject, expected, name), { cause })
  }
}

/** For a function whose argument at that place is a detailed action, or null. */
export function detailedActionAt(place: number): Override {
  return {
    check(_, args, label) {
      if (args[place] != null) checkDetailedName(args[place], `${label}: argument "detailedAction"`)
    },
  }
}
