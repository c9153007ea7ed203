import { override } from '../../runtime'
import { detailedActionAt } from './actions/action-names'
import { checkAttributeName, checkPosition } from './menus/rules'

override('Gio.MenuItem.new', detailedActionAt(1))
override('Gio.MenuItem.set_detailed_action', detailedActionAt(0))

override('Gio.MenuItem.new_from_model', {
  check(_, [model, index], label) {
    checkPosition(model, index, `${label}: argument "itemIndex"`)
  },
})

for (const [method, argument] of Object.entries({
  set_attribute_value: 'attribute',
  set_link: 'link',
})) {
  override(`Gio.MenuItem.${method}`, {
    check(_, [name], label) {
      if (name != null) checkAttributeName(name, `${label}: argument "${argument}"`)
    },
  })
}
