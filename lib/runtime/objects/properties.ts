/** Properties of GObjects. */
import { borrow } from '../calls/loans'
import { correctionFor } from '../../model/corrections'
import { type Run, withOverrides } from '../override'
import { propertyType, qualifiedName } from '../../model/members'
import type { ClassEntry, InterfaceEntry, TypeRef } from '../../seam/metadata'
import { camelCase, dashedName, spellingsOf } from '../../model/names'
import { threadsOf } from '../../model/waits'
import { type GTypeId, PLAN, addon, exchange } from '../../seam/addon'
import { opaqueTypesOf } from '../../seam/property-values'
import { callWith, gtypeOfInstance } from '../../seam/wrappers'
import { didYouMean, wrongType } from '../../support'
import { cachedByType, describedTypes, gtypeOfObject, typeLabel } from './instance'
import { type OpaqueProperty, opaqueProperty } from './opaque-values'

function declaredType(gtype: GTypeId, name: string): TypeRef | undefined {
  for (const entry of describedTypes(gtype)) {
    const property = entry.properties.find((candidate) => candidate.name === name)
    if (property) return propertyType(qualifiedName(entry), property)
  }
  return undefined
}

/** GObject's name for a property, given in any spelling. Throws if there is none. */
export function propertyName(gtype: GTypeId, given: unknown): string {
  if (typeof given !== 'string') throw wrongType('A property name', 'a string', given)
  const known = addon.listProperties(gtype)
  const name = known.find(
    (each) => each === given || each === dashedName(given) || camelCase(each) === given,
  )
  if (name !== undefined) return name
  const spelt = given.includes('-') ? known : known.map(camelCase)
  throw new TypeError(`${typeLabel(gtype)} has no property "${given}"${didYouMean(given, spelt)}`)
}

interface Property {
  id: number
  name: string
  write: Run
  /** Only if the addon cannot convert its values. */
  opaque?: OpaqueProperty
  /** Its value points to the object without a reference. */
  borrows: boolean
}

export const propertyOf = cachedByType((gtype, given): Property => {
  const name = propertyName(gtype, given)
  const label = `${typeLabel(gtype)}.${camelCase(name)}`
  const library = threadsOf(addon.namesOfGType(gtype)[0])
  const id = addon.prepareProperty(gtype, name, label, declaredType(gtype, name), library)
  const rows = describedTypes(gtype).map((type) => `${qualifiedName(type)}:${name}`)
  const ids = rows.map((row) => `set ${row}`)
  const borrows = rows.some((row) => correctionFor(row)?.borrows)
  const types = opaqueTypesOf(id)
  const opaque = types && opaqueProperty(gtype, name, label, types)
  const write: Run = (object, args) => callWith(addon.setProperty, id, object, args)
  const writeOpaque: Run = (object, [value]) =>
    opaque?.setter && value != null
      ? opaque.setter.call(object, value)
      : write(object, [opaque?.pack(value)])
  return {
    id,
    name,
    opaque,
    borrows,
    write: withOverrides(ids, label, opaque ? writeOpaque : write),
  }
})

export function getProperty(object: unknown, name: string): unknown {
  const { id, opaque, borrows } = propertyOf(gtypeOfObject(object, 'this'), name)
  if (opaque) return opaque.read(object, () => callWith(addon.getProperty, id, object, []))
  const value = callWith(addon.getProperty, id, object, [])
  if (borrows) borrow(value, object)
  return value
}

export function setProperty(object: unknown, name: string, value: unknown): void {
  propertyOf(gtypeOfObject(object, 'this'), name).write(object, [value])
}

export function propertyAccessor(name: string): PropertyDescriptor {
  let lastType = -1
  let lastId = 0
  return {
    configurable: true,
    enumerable: true,
    get(): unknown {
      if (gtypeOfInstance(this) !== lastType) {
        const gtype = gtypeOfObject(this, `The owner of the property "${name}"`)
        const { id, opaque, borrows } = propertyOf(gtype, name)
        if (opaque || borrows) return getProperty(this, name)
        lastId = id
        lastType = gtypeOfInstance(this)
      }
      exchange[PLAN] = lastId
      return addon.getProperty.call(this)
    },
    set(value: unknown): void {
      setProperty(this, name, value)
    },
  }
}

export function defineProperties(
  prototype: object,
  { properties }: ClassEntry | InterfaceEntry,
): void {
  for (const { name } of properties)
    Object.defineProperty(prototype, camelCase(name), propertyAccessor(name))
}

/** For the properties of a private type, which node-gtk would reach without any check. */
export function defineUndescribedProperties(prototype: object, gtype: GTypeId): void {
  for (const name of addon.listProperties(gtype)) {
    const key = camelCase(name)
    if (!(key in prototype)) Object.defineProperty(prototype, key, propertyAccessor(name))
  }
}

/**
 * Gives a class an accessor for each spelling of each property. node-gtk reads or writes, without
 * any check, whatever it takes for a property's name and does not find on the prototype.
 */
export function defineSpellings(instance: object, gtype: GTypeId): void {
  const prototype = Object.getPrototypeOf(instance) as object
  defineUndescribedProperties(prototype, gtype)
  for (const name of addon.listProperties(gtype)) {
    let accessor: PropertyDescriptor | undefined
    for (const key of spellingsOf(name)) {
      if (key in prototype) continue
      accessor ??= { ...propertyAccessor(name), enumerable: false }
      Object.defineProperty(prototype, key, accessor)
    }
  }
}
