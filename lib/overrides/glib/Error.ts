/** Our calls give a GError instead, but a namespace that node-gtk loaded alone gives this record. */
import { findEntry } from '../../model/repository'
import { addMembers, fieldAccessor } from '../../runtime'

const entry = findEntry('GLib.Error')
for (const field of entry?.kind === 'record' ? entry.fields : []) {
  const accessor = fieldAccessor('GLib.Error', { ...field, writable: false })
  addMembers('GLib.Error', Object.defineProperty({}, field.name, accessor))
}
