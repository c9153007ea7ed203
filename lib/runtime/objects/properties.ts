/** Properties of GObjects. */
import { type Run, withOverrides } from '../override'
import { propertyType, qualifiedName } from '../../model/members'
import type { ClassEntry, InterfaceEntry, TypeRef } from '../../seam/metadata'
import { camelCase, dashedName } from '../../model/names'
import { type GTypeId, PLAN, addon, exchange } from '../../seam/addon'
import { callWith, gtypeOfInstance } from '../../seam/wrappers'
import { didYouMean, wrongType } from '../../support'
import { cachedByType, describedTypes, gtypeOfObject, typeLabel } from './instance'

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
}

export const propertyOf = cachedByType((gtype, given): Property => {
  const name = propertyName(gtype, given)
  const label = `${typeLabel(gtype)}.${camelCase(name)}`
  const id = addon.prepareProperty(gtype, name, label, declaredType(gtype, name))
  const ids = describedTypes(gtype).map((type) => `set ${qualifiedName(type)}:${name}`)
  const write: Run = (object, args) => callWith(addon.setProperty, id, object, args)
  return { id, name, write: withOverrides(ids, label, write) }
})

export function getProperty(object: unknown, name: string): unknown {
  return callWith(addon.getProperty, propertyOf(gtypeOfObject(object, 'this'), name).id, object, [])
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
        lastId = propertyOf(gtype, name).id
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
