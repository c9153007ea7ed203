/** The exporter of a menu aborts on a change to items that it was never told of. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { adaptImplementations } from '../../../runtime/extend'
import { outOfRange } from '../../../support/misuse'

/** For a subclass, the most items that a reader can believe it to have. */
const believed = new WeakMap<object, number>()

adaptImplementations(
  ['Gio.MenuModel.virtual_get_n_items'],
  (override) =>
    function (): unknown {
      const count = override.call(this)
      if (this instanceof Object && typeof count === 'number')
        believed.set(this, Math.max(count, believed.get(this) ?? 0))
      return count
    },
)

beforeCall(['Gio.MenuModel.items_changed'], (model, args) => {
  if (!(model instanceof Gio.MenuModel) || !args.every((each) => typeof each === 'number')) return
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
    const expected = `within the ${String(before)} items that the menu had and the ${String(count)} that it has`
    throw outOfRange('Gio.MenuModel.itemsChanged: the change', expected, args)
  }
  if (believed.has(model)) believed.set(model, Math.max(count, before - removed + added))
})
