import { Gio } from '#namespaces'
import { camelCase } from '../../model/names'
import { type Override, afterSuccess, override, reportUncaught } from '../../runtime'
import { outOfRange, recordOf, wrongType } from '../../support'
import { impliedVariant } from '../glib/variants/plain-values'
import { SHARES_ORIGIN } from './actions/remote'
import { checkAttributeName, checkPosition } from './menus/rules'

const AT_AN_ITEM: Override = {
  check(model, [index], label) {
    checkPosition(model, index, `${label}: argument "itemIndex"`)
  },
}
override('Gio.MenuModel.{,virtual_}{get_item_attribute_value,get_item_link}', AT_AN_ITEM)
override('Gio.MenuModel.{iterate,virtual_iterate,virtual_get}_item_{attributes,links}', AT_AN_ITEM)

override('Gio.MenuModel.{get_item_link,iterate_item_links}', SHARES_ORIGIN)

/** For a subclass, the largest item count that it has told a reader. */
const believed = new WeakMap<object, number>()

override<object>(
  'handle Gio.MenuModel.virtual_get_n_items',
  afterSuccess((count, { receiver }) => {
    if (typeof count === 'number')
      believed.set(receiver, Math.max(count, believed.get(receiver) ?? 0))
  }),
)

// The exporter of a menu aborts on a change to items that it was never told of.
override('Gio.MenuModel.items_changed', {
  around({ receiver: model, args, label, proceed }) {
    if (!(model instanceof Gio.MenuModel) || !args.every((each) => typeof each === 'number'))
      return proceed()
    const [position = 0, removed = 0, added = 0] = args
    const earlier = believed.get(model)
    const count = model.getNItems()
    // A model of GLib's own has announced all its changes already.
    const before = earlier ?? (believed.has(model) ? count + removed - added : count)
    if (
      Math.min(position, removed, added) < 0 ||
      position + removed > before ||
      position + added > count
    ) {
      const expected = `within the ${before} items that the menu had and the ${count} that it has`
      throw outOfRange(`${label}: the change`, expected, args)
    }
    return proceed(() => {
      if (believed.has(model)) believed.set(model, Math.max(count, before - removed + added))
    })
  },
})

/** GLib aborts if a model gives it no table for an item, so a method that fails gives an empty one. */
function answerWithTable(
  method: string,
  convert: (value: unknown, subject: string) => unknown,
): void {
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

  override(`handle Gio.MenuModel.virtual_${method}`, {
    around({ proceed }) {
      try {
        return tableOf(proceed())
      } catch (error) {
        reportUncaught(error)
        return {}
      }
    },
  })
}

answerWithTable('get_item_attributes', impliedVariant)
answerWithTable('get_item_links', (value, subject) => {
  if (value instanceof Gio.MenuModel) return value
  throw wrongType(subject, 'a Gio.MenuModel', value)
})
