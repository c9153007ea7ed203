/** A typelib leaves out a record's anonymous unions, so its size and later offsets are too small. */
import type { FieldInfo, RecordEntry, TypeRef } from '../seam/metadata'
import { correctionFor } from './corrections'
import { findEntry } from './repository'

/** How many bytes a record that is stored in place has beyond what its typelib says. */
export function missingBytes(type: TypeRef): number {
  if (type.kind !== 'struct' || !type.inline) return 0
  const { trueSize } = correctionFor(type.name) ?? {}
  if (trueSize !== undefined) return Math.max(0, trueSize - type.size)
  const record = findEntry(type.name)
  if (record?.kind !== 'record') return 0
  return record.fields.reduce((sum, field) => sum + missingBytes(field.type), 0)
}

/** The fields of a record, at their true offsets. */
export function locatedFields({ fields }: RecordEntry): FieldInfo[] {
  let shift = 0
  return fields.map((field) => {
    const offset = field.offset + (field.offset > 0 ? shift : 0)
    shift += missingBytes(field.type)
    return { ...field, offset }
  })
}
