/** Where an object keeps the members of an interface. */
import { wrongType } from '../../support'
import type { InterfaceDescription, PropertyDescription } from './description'

/** A method and a property can share a name in D-Bus, but not in an object. */
export function keyOf(owner: InterfaceDescription, { name }: PropertyDescription): string {
  return owner.methods.has(name) ? `${name}Property` : name
}

/** Finds a member, but ignores those of Object.prototype. */
function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (object === null || object === Object.prototype) return undefined
  return (
    Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key)
  )
}

function lacksOf(owner: InterfaceDescription, implementation: object): string[] {
  const methods = [...owner.methods.keys()].filter(
    (name) =>
      !descriptorOf(implementation, name) ||
      typeof Reflect.get(implementation, name) !== 'function',
  )
  const properties = [...owner.properties.values()].flatMap((property) => {
    const key = keyOf(owner, property)
    const found = descriptorOf(implementation, key)
    if (!found) return `the property ${key}`
    if (property.access !== 'write' && !found.get && found.value === undefined)
      return `a value for the property ${key}`
    if (property.access !== 'read' && !found.set && !found.writable)
      return `a setter for the property ${key}`
    return []
  })
  return [...methods.map((name) => `the method ${name}`), ...properties]
}

export function checkImplementation(owner: InterfaceDescription, implementation: unknown): void {
  if (typeof implementation !== 'object' || implementation === null)
    throw wrongType('exportObject: argument "implementation"', 'an object', implementation)
  const lacks = lacksOf(owner, implementation)
  if (lacks.length > 0)
    throw new TypeError(
      `exportObject: the implementation of ${owner.name} lacks ${lacks.join(', ')}`,
    )
}
