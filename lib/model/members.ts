/** The model of what is not callable: records' fields and constructors, and inheritance. */
import type { Callable } from './callable'
import { describeMember } from './describe'
import { correctionFor } from './corrections'
import type {
  ClassEntry,
  FieldInfo,
  InterfaceEntry,
  PropertyInfo,
  RecordEntry,
  TypeRef,
} from '../seam/metadata'
import { locatedFields } from './layout'
import { findEntry } from './repository'
import { problemOfType } from './support'

export function qualifiedName({ namespace, name }: { namespace: string; name: string }): string {
  return `${namespace}.${name}`
}

/** Writing one of these would make C read or free the wrong memory. */
const BOOKKEEPING = /^(ref_?count|len|length|size|allocated_len|g_type|(n|num)_\w+)$/
const WRITABLE_KINDS = /^(boolean|u?int\d+|float|double|unichar|gtype|enum|flags|utf8|filename)$/

function isReadable({ type, readable }: FieldInfo): boolean {
  if (!readable || problemOfType(type) || 'indirect' in type) return false
  if (type.kind !== 'array' || type.container !== 'c') return true
  return type.zeroTerminated || type.fixedSize !== undefined || type.length !== undefined
}

/** The fields that JavaScript can read; `writable` says whether it can safely write them too. */
export function usableFields(record: RecordEntry): FieldInfo[] {
  const correction = correctionFor(qualifiedName(record))
  if (correction?.refuse || correction?.opaque) return []
  const lengths = record.fields.map(({ type }) => (type.kind === 'array' ? type.length : undefined))
  const readOnly = correction?.readOnly
  const isSafe = ({ name, type }: FieldInfo, index: number): boolean =>
    (!readOnly || (readOnly !== true && readOnly.except.includes(name))) &&
    WRITABLE_KINDS.test(type.kind) &&
    !BOOKKEEPING.test(name) &&
    !lengths.includes(index)
  return locatedFields(record)
    .map((field, index) => ({ ...field, writable: field.writable && isSafe(field, index) }))
    .filter(isReadable)
}

/**
 * What `new` does for a record: call a constructor (chosen as node-gtk chooses it), zero the memory
 * and assign the given fields, or, if undefined, throw.
 */
export function recordConstructor(record: RecordEntry): Callable | 'fields' | undefined {
  const owner = qualifiedName(record)
  if (correctionFor(owner)?.refuse || owner === 'GLib.Variant') return undefined
  const constructors = record.functions
    .filter(({ kind, name }) => kind === 'constructor' || name === 'new')
    .flatMap(({ name }) => describeMember(owner, 'functions', name) ?? [])
  const chosen =
    constructors.find(({ args }) => args.length === 0) ??
    constructors.find(({ name }) => name === 'new') ??
    constructors[0]
  if (chosen) return chosen.unsupported ? undefined : chosen
  const counted = record.fields.some(({ name }) => name === 'ref_count')
  return record.size > 0 && !counted && !correctionFor(owner)?.noConstruct ? 'fields' : undefined
}

/** Whether it works with `using`: its GType says how to free it. */
export function isDisposable(record: RecordEntry): boolean {
  // node-gtk binds cairo by hand.
  if (record.typeName === undefined || record.namespace === 'cairo') return false
  return !correctionFor(qualifiedName(record))?.refuse
}

/** The type of a property, after corrections; undefined if JavaScript cannot use it. */
export function propertyType(owner: string, property: PropertyInfo): TypeRef | undefined {
  const type = correctionFor(`${owner}:${property.name}`)?.returns?.type ?? property.type
  const sized = type.kind !== 'array' || type.container !== 'c' || type.zeroTerminated
  return sized && !problemOfType(type) ? type : undefined
}

/**
 * A type and all that it inherits from, in the order in which members are looked up: classes from
 * the nearest to the root, then interfaces. So a class's member hides an interface's of that name.
 */
export function ancestry(name: string): (ClassEntry | InterfaceEntry)[] {
  const found = new Set<ClassEntry | InterfaceEntry>()
  const visit = (current: string | undefined): void => {
    const entry = current === undefined ? undefined : findEntry(current)
    if ((entry?.kind !== 'class' && entry?.kind !== 'interface') || found.has(entry)) return
    found.add(entry)
    const bases = entry.kind === 'class' ? [entry.parent, ...entry.interfaces] : entry.prerequisites
    bases.forEach(visit)
  }
  visit(name)
  if (findEntry(name)?.kind === 'interface') visit('GObject.Object')
  const all = [...found]
  return [
    ...all.filter(({ kind }) => kind === 'class'),
    ...all.filter(({ kind }) => kind !== 'class'),
  ]
}
