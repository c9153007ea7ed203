import { Gio } from '#namespaces'
import { addMembers } from '../../runtime'

addMembers<Gio.ListModel>('Gio.ListModel', {
  *[Symbol.iterator](): Generator<unknown, void> {
    for (let position = 0; position < this.getNItems(); position++) yield this.getItem(position)
  },
})
