import { describeFunction } from '../../model/describe'
import { correctionFor } from '../../model/corrections'
import { qualifiedName } from '../../model/members'
import type { Entry } from '../../seam/metadata'
import { isTypeName } from './typescript-syntax'

/** Whether the declarations have an entry of a namespace. */
export function isDeclared(entry: Entry): boolean {
  const id = qualifiedName(entry)
  if (entry.kind === 'function') return !describeFunction(id)?.unsupported
  if (!isTypeName(entry.name) || entry.kind === 'other') return false
  // A typelib holds no value for a constant that is a pointer.
  if (entry.kind === 'constant') return !['struct', 'object'].includes(entry.type.kind)
  if (entry.kind === 'callback') return !describeFunction(id)?.unsupported
  return entry.kind !== 'record' || !(entry.classStruct || correctionFor(id)?.refuse)
}
