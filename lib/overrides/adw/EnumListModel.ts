import { namespaceFunction, override, propertiesIn } from '../../runtime'
import { wrongType } from '../../support'

const typeIsA = namespaceFunction('GObject.type_is_a')
const typeFromName = namespaceFunction('GObject.type_from_name')

/** Adwaita reads the class of any type as that of an enum. */
function checkEnum(type: unknown, label: string): void {
  if (!typeIsA(type, typeFromName('GEnum'))) throw wrongType(`${label}: the type`, 'an enum', type)
}

override('Adw.EnumListModel.new', {
  check(_, [type], label) {
    checkEnum(type, label)
  },
})
override('new Adw.EnumListModel', {
  check(_, args, label) {
    const type = propertiesIn(args).get('enum-type')
    if (type !== undefined) checkEnum(type, label)
  },
})
