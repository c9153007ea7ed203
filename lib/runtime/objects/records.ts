/** Fields and construction of structs and unions. */
import { isExternal } from 'node:util/types'
import { makeFunction } from '../calls/function'
import { defineMembers } from '../override'
import { borrow } from '../calls/loans'
import { isBorrowed } from '../../model/ownership'
import { correctionFor } from '../../model/corrections'
import { isDisposable, qualifiedName, recordConstructor, usableFields } from '../../model/members'
import type { FieldInfo, RecordEntry, TypeRef } from '../../seam/metadata'
import { locatedFields } from '../../model/layout'
import { findEntry } from '../../model/repository'
import { camelCase } from '../../model/names'
import { addon } from '../../seam/addon'
import { disposeRecord } from '../../seam/disposal'
import type { AnyFunction, Class } from '../../seam/node-gtk'
import { callWith, gtypeOfInstance, wrapPart } from '../../seam/wrappers'
import { classOf } from '../../seam/node-gtk/class-of'
import { didYouMean, wrongType } from '../../support'

/** A record inside another is a view of it, so that `outer.inner.x = 1` is not lost. */
function innerRecord(whole: unknown, owner: string, name: string, offset: number): unknown {
  const prototype = classOf(name)?.prototype
  if (!prototype || gtypeOfInstance(whole) !== addon.gtypeOfName(owner)) return undefined
  return wrapPart(whole as object, prototype, offset, addon.gtypeOfName(name))
}

export function fieldAccessor(
  owner: string,
  field: Pick<FieldInfo, 'name' | 'type' | 'offset' | 'writable'>,
  length?: FieldInfo,
): PropertyDescriptor {
  const label = `${owner}.${camelCase(field.name)}`
  const pointsToRecord = isBorrowed(field.type)
  let prepared: number | undefined
  const id = (): number =>
    (prepared ??= addon.prepareField(addon.gtypeOfName(owner), owner, label, field, length))
  return {
    configurable: true,
    enumerable: true,
    get(): unknown {
      const { type, offset } = field
      const isInner = type.kind === 'struct' && type.inline && !type.name.startsWith('cairo.')
      const view = isInner ? innerRecord(this, owner, type.name, offset) : undefined
      const value = view ?? callWith(addon.getField, id(), this, [])
      if (pointsToRecord) borrow(value, this)
      return value
    },
    set(value: unknown): void {
      if (!field.writable) throw new TypeError(`${label} is read-only`)
      callWith(addon.setField, id(), this, [value])
    },
  }
}

function fieldNamed(owner: string, name: string): FieldInfo {
  const record = findEntry(owner)
  const field =
    record?.kind === 'record' && locatedFields(record).find((each) => each.name === name)
  if (!field) throw new TypeError(`${owner} has no field ${name} in the installed typelib`)
  return field
}

/** Reads a field by its C name, even a hidden or replaced one, and as another type if one is given. */
export function fieldOf(owner: string, name: string, as?: TypeRef): (record: object) => unknown {
  let accessor: PropertyDescriptor | undefined
  return (record): unknown => {
    accessor ??= fieldAccessor(owner, { ...fieldNamed(owner, name), ...(as && { type: as }) })
    return accessor.get?.call(record)
  }
}

/** The records of an array that lies inside another record, as views of that one. */
export function partsOf(whole: object, owner: string, name: string): object[] {
  const { type, offset } = fieldNamed(owner, name)
  if (type.kind !== 'array' || type.element.kind !== 'struct') return []
  const { name: part, size } = type.element
  return Array.from(
    { length: type.fixedSize ?? 0 },
    (_, index) => innerRecord(whole, owner, part, offset + index * size) as object,
  )
}

export function defineFields(prototype: object, record: RecordEntry): void {
  for (const { name } of record.fields) Reflect.deleteProperty(prototype, camelCase(name))
  for (const field of usableFields(record)) {
    const length = field.type.kind === 'array' ? record.fields[field.type.length ?? -1] : undefined
    Object.defineProperty(
      prototype,
      camelCase(field.name),
      fieldAccessor(qualifiedName(record), field, length),
    )
  }
}

const disposal: ThisType<object> = {
  [Symbol.dispose](): void {
    disposeRecord(this)
  },
}

/** An override of the type may replace this with a method of its own. */
export function defineDisposal(prototype: object, record: RecordEntry): void {
  if (isDisposable(record)) defineMembers(prototype, disposal)
}

function assignFields(instance: object, record: RecordEntry, fields: unknown): object {
  if (fields === undefined) return instance
  const label = `new ${qualifiedName(record)}`
  if (typeof fields !== 'object' || fields === null)
    throw wrongType(`${label}: the argument`, 'an object of fields', fields)
  const known = usableFields(record).map(({ name }) => camelCase(name))
  const unknown = Object.keys(fields).find((key) => !known.includes(key))
  if (unknown !== undefined)
    throw new TypeError(`${label}: there is no field "${unknown}"${didYouMean(unknown, known)}`)
  return Object.assign(instance, fields)
}

/**
 * Allocates a zeroed record. node-gtk's constructor uses GSlice, which does not match how
 * GObject.Value and others are freed, and for unboxed records reads freed type information.
 */
function zeroed(record: RecordEntry): object {
  const name = qualifiedName(record)
  return addon.newRecord(addon.gtypeOfName(name), name, record.size)
}

/** What `new` does for a record. */
export function recordFactory(original: Class, record: RecordEntry): (args: unknown[]) => object {
  let construct: AnyFunction | undefined
  return (args) => {
    // This is how node-gtk wraps a record that has no GType.
    if (isExternal(args[0])) return new original(...args)
    const how = recordConstructor(record)
    if (!how) {
      const name = qualifiedName(record)
      const row = correctionFor(name)
      const advice = row?.noConstruct ? row.reason : 'use a function that returns one'
      throw new TypeError(`${name} cannot be made with new; ${advice}`)
    }
    if (how === 'fields') return assignFields(zeroed(record), record, args[0])
    const instance = (construct ??= makeFunction(how.jsName, () => how))(...args) as object
    return how.inputs.length === 0 ? assignFields(instance, record, args[0]) : instance
  }
}
