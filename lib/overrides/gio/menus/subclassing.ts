/** GLib aborts if a model gives it no table for an item, so an override that fails gives an empty one. */
import { Gio } from '#namespaces'
import { adaptImplementations } from '../../../runtime/extend'
import { recordOf } from '../../../support/options'
import { wrongType } from '../../../support/misuse'
import { reportUncaught } from '../../../runtime/errors/uncaught'
import { camelCase } from '../../../model/names'
import { impliedVariant } from '../../glib/variants/plain-values'
import { checkAttributeName } from './rules'

function adaptTable(method: string, convert: (value: unknown, subject: string) => unknown): void {
  const subject = `Gio.MenuModel.virtual_${camelCase(method)}: the result`

  function tableOf(given: unknown): Map<string, unknown> {
    if (given instanceof Promise) throw wrongType(subject, 'a plain object, at once', given)
    const entries: [unknown, unknown][] =
      given instanceof Map ? [...given] : Object.entries(recordOf(given, subject))
    const table = new Map<string, unknown>()
    for (const [name, value] of entries) {
      checkAttributeName(name, `${subject}: each name`)
      if (value != null) table.set(name, convert(value, `${subject}.${name}`))
    }
    return table
  }

  adaptImplementations(
    [`Gio.MenuModel.virtual_${method}`],
    (override) =>
      function (...args): unknown {
        try {
          return tableOf(override.apply(this, args))
        } catch (error) {
          reportUncaught(error)
          return {}
        }
      },
  )
}

adaptTable('get_item_attributes', impliedVariant)
adaptTable('get_item_links', (value, subject) => {
  if (value instanceof Gio.MenuModel) return value
  throw wrongType(subject, 'a Gio.MenuModel', value)
})
