/** GTypes for JavaScript classes. */
import type { Registered, Subclass } from '#namespaces'
import type { GTypeId } from '../../seam/addon'
import { type Class, basePrototype } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'
import { wrongType } from '../../support'
import type * as Definition from './define-type'
import { ownGType } from './instance'

/** The program's classes. */
const classes = new Map<GTypeId, Class>()

export function classOfGType(gtype: GTypeId): Class | undefined {
  return classes.get(gtype)
}

function isObjectClass(value: unknown): value is Class {
  return (
    typeof value === 'function' &&
    Object.prototype.isPrototypeOf.call(basePrototype, value.prototype as object)
  )
}

function register(klass: Class): GTypeId {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most programs never need it
  const { defineType } = require('./define-type') as typeof Definition
  const gtype = defineType(klass, gtypeOfClass)
  classes.set(gtype, klass)
  return gtype
}

/** The GType of a class, an interface, an enum or flags; 0 for anything else. Registers a subclass. */
export function gtypeOfClass(value: unknown): GTypeId {
  if (typeof value !== 'function') return gtypeOfInstance(value) ? 0 : ownGType(value)
  return ownGType(value.prototype) || (isObjectClass(value) ? register(value) : 0)
}

/**
 * Gives a subclass of GObject.Object its own GType, from its `virtual_` methods and its static
 * `properties`, `signals`, `interfaces` and `GTypeName`. The first `new` does the same.
 *
 * @returns the class, typed with all that its statics declare (write them `as const`)
 */
export function registerClass<T extends Subclass>(klass: T): Registered<T>
export function registerClass(klass: unknown): unknown {
  if (!isObjectClass(klass))
    throw wrongType('registerClass: the argument', 'a subclass of GObject.Object', klass)
  gtypeOfClass(klass)
  return klass
}

/** The GType of an instance, a class, an interface, an enum or flags. */
export function getGType(value: object): bigint {
  const gtype = gtypeOfInstance(value) || gtypeOfClass(value)
  if (!gtype)
    throw wrongType('getGType: the argument', 'an instance or a type that has a GType', value)
  return BigInt(gtype)
}

/** Gives the wrapper of a new instance the program's class, before C's construction goes on. */
export function adoptInstance(wrapper: object, gtype: GTypeId): void {
  const klass = classes.get(gtype)
  if (klass) Object.setPrototypeOf(wrapper, klass.prototype)
}
