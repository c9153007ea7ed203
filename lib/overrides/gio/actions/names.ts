/** The names of actions. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { beforeConstruct } from '../../../runtime/extend'
import { wrongType } from '../../../support/misuse'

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

beforeCall(['Gio.SimpleAction.new', 'Gio.SimpleAction.new_stateful'], (_, [name]) => {
  checkActionName(name, 'Gio.SimpleAction: argument "name"')
})

beforeConstruct('Gio.SimpleAction', (properties) => {
  checkActionName(properties.get('name'), 'new Gio.SimpleAction: property "name"')
})
