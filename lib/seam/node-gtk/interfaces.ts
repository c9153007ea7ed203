/** How the members of interfaces reach classes. */
import { addon } from '../addon'
import { type Class, type InterfaceClass, type InterfaceMember, basePrototype } from './index'
import { gtypeOfInstance } from '../wrappers'

function memberKeys({ prototype }: Class): (string | symbol)[] {
  return Reflect.ownKeys(prototype).filter((key) => key !== 'constructor' && key !== '__gtype__')
}

function declares(prototype: object | null, key: PropertyKey): boolean {
  if (prototype === null || prototype === basePrototype) return false
  return (
    Object.hasOwn(prototype, key) ||
    declares(Object.getPrototypeOf(prototype) as object | null, key)
  )
}

/** Adds what no class in the chain has: Gio.Socket's `receiveMessages` hides Gio.DatagramBased's. */
export function mixInterfaces(prototype: object, interfaces: Class[]): void {
  for (const source of interfaces) {
    for (const key of memberKeys(source)) {
      const descriptor = Object.getOwnPropertyDescriptor(source.prototype, key)
      if (descriptor && !declares(prototype, key)) Object.defineProperty(prototype, key, descriptor)
    }
  }
}

/** Removes what node-gtk mixed in, since it lets an interface hide a class's own members. */
export function unmixInterfaces(prototype: object, interfaces: Class[]): void {
  for (const key of interfaces.flatMap(memberKeys)) Reflect.deleteProperty(prototype, key)
}

/** Makes `instanceof` work, and has node-gtk give our members to the classes that it makes later. */
export function completeInterface(klass: InterfaceClass, gtype: number): void {
  Object.defineProperty(klass, Symbol.hasInstance, {
    value: (value: unknown): boolean => {
      const actual = gtypeOfInstance(value)
      return actual !== 0 && addon.isA(actual, gtype)
    },
  })
  const refresh = (member: InterfaceMember): InterfaceMember[] => {
    const holder = member.isMethod || member.isProperty ? klass.prototype : klass
    const property = Object.getOwnPropertyDescriptor(holder, member.name)
    return property ? [{ ...member, property }] : []
  }
  klass._methods = klass._methods.flatMap(refresh)
  klass._properties = klass._properties.flatMap(refresh)
}
