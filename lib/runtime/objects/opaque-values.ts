/** Values that the addon cannot convert: a method, or an override of their type, stands in. */
import { makeFunction } from '../calls/function'
import { type Run, isOverridden, withOverrides } from '../override'
import { qualifiedName } from '../../model/members'
import { getterOf, setterOf } from '../../model/property-methods'
import { type GTypeId, addon } from '../../seam/addon'
import type { AnyFunction } from '../../seam/node-gtk'
import { packValue, propertyFlags, unpackValue } from '../../seam/property-values'
import { gtypeOfInstance } from '../../seam/wrappers'
import { describedTypes } from './instance'

const READABLE = 1
const WRITABLE = 2
const CONSTRUCT_ONLY = 8

function conversion(verb: 'read' | 'write', gtype: GTypeId, label: string): Run | undefined {
  const [type] = gtype ? addon.namesOfGType(gtype) : []
  const id = `${verb} ${type}`
  return type && isOverridden(id) ? withOverrides([id], label, () => undefined) : undefined
}

/** What a GObject.Value holds. Throws if it cannot be converted. */
export function plainValue(value: unknown, label: string): unknown {
  const [gtype, content] = unpackValue(value)
  if (content !== undefined) return content
  const read = conversion('read', gtype, label)
  if (read) return read(value, [])
  throw new TypeError(`${label} is not supported: nothing says what its C value points to`)
}

/** A GObject.Value of the first type; the others are those of its elements, and of theirs. */
export function valueOfTypes(types: GTypeId[], content: unknown, label: string): object {
  const [gtype = 0, ...elementTypes] = types
  if (gtypeOfInstance(content) === addon.gtypeOfName('GObject.Value')) {
    if (!gtype || addon.isA(unpackValue(content)[0], gtype)) return content as object
  }
  const write = conversion('write', gtype, label)
  if (!write) return packValue(gtype, content ?? null, label)
  const value = packValue(gtype, undefined, label)
  write(value, [content, elementTypes])
  return value
}

export interface OpaqueProperty {
  read: (object: unknown, readValue: () => unknown) => unknown
  /** Gives what the addon takes for a value. */
  pack: (content: unknown) => unknown
  setter?: AnyFunction
}

export function opaqueProperty(
  gtype: GTypeId,
  name: string,
  label: string,
  types: GTypeId[],
): OpaqueProperty {
  const flags = propertyFlags(gtype, name)
  const method = (find: typeof getterOf): AnyFunction | undefined => {
    const [found] = describedTypes(gtype).flatMap((type) => find(qualifiedName(type), name) ?? [])
    return found && makeFunction(found.jsName, () => found)
  }
  const hasConversion = conversion('read', types[0] ?? 0, label) !== undefined
  const getter = !hasConversion && flags & READABLE ? method(getterOf) : undefined
  const isSettable = !hasConversion && (flags & (WRITABLE | CONSTRUCT_ONLY)) === WRITABLE
  return {
    read: (object, readValue) => (getter ? getter.call(object) : plainValue(readValue(), label)),
    pack: (content) =>
      hasConversion && flags & WRITABLE ? valueOfTypes(types, content, label) : content,
    setter: isSettable ? method(setterOf) : undefined,
  }
}
