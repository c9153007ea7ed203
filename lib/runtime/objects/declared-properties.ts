/** A subclass's `static properties`, and those that its interfaces ask for. */
import { memberFunction } from '../calls/function'
import { camelCase, dashedName, virtualName } from '../../model/names'
import { type GTypeId, type TypeSpec, addon } from '../../seam/addon'
import type { AnyFunction, Class, Members } from '../../seam/node-gtk'
import { explainEarlyAccess } from './class-fields'
import { type GTypeOf, ownDeclarations } from './declared-types'
import { type PropertyDeclaration, paramSpecOf } from './param-spec'
import { setProperty } from './properties'

type Installed = TypeSpec['properties'][number]

export interface DeclaredProperties {
  installed: Installed[]
  /** For the prototype, once the type is registered. */
  accessors: PropertyDescriptorMap
}

const FIELDS = ['type', 'default', 'minimum', 'maximum', 'access'] as const

const notify = memberFunction('GObject.Object', 'notify')

function isMethodOf(prototype: object | null, key: string): boolean {
  if (!prototype) return false
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key)
  return descriptor
    ? typeof descriptor.value === 'function'
    : isMethodOf(Reflect.getPrototypeOf(prototype), key)
}

/** Copies a default, so that no instance can change it for the others. */
function copyOf(value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value)
  return Array.isArray(value) ? value.slice() : value
}

/** Keeps each instance's value. */
function storage(
  name: string,
  initial: (instance: Members) => unknown,
): Pick<Installed, 'get' | 'set'> {
  const values = new WeakMap<object, unknown>()
  function get(this: Members): unknown {
    return values.has(this) ? values.get(this) : initial(this)
  }
  function set(this: Members, value: unknown): void {
    const changed = !Object.is(get.call(this), value)
    values.set(this, value)
    if (changed) notify.call(this, name)
  }
  return { get, set }
}

function throughAccessor(key: string): Pick<Installed, 'get' | 'set'> {
  return {
    get(this: Members): unknown {
      return this[key]
    },
    set(this: Members, value): void {
      try {
        this[key] = value
      } catch (error) {
        throw explainEarlyAccess(error, this, key)
      }
    },
  }
}

export function declaredProperties(
  klass: Class,
  parent: GTypeId,
  interfaces: GTypeId[],
  gtypeOf: GTypeOf,
): DeclaredProperties {
  const { prototype } = klass
  const result: DeclaredProperties = { installed: [], accessors: {} }
  const ownAccessor = (name: string): PropertyDescriptor | undefined => {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, camelCase(name))
    return descriptor && 'get' in descriptor ? descriptor : undefined
  }
  const add = (name: string, spec: unknown, initial: (instance: Members) => unknown): void => {
    const key = camelCase(name)
    const access = ownAccessor(name) ? throughAccessor(key) : storage(name, initial)
    result.installed.push({ name, label: `${klass.name}.${key}`, spec, ...access })
    // An interface's property has no spec here, and keeps the interface's accessor.
    if (!spec || Object.hasOwn(prototype, key)) return
    const set = function (this: unknown, value: unknown): void {
      setProperty(this, name, value)
    }
    result.accessors[key] = { get: access.get, set, configurable: true, enumerable: true }
  }

  for (const [given, declaration] of ownDeclarations<PropertyDeclaration>(
    klass,
    'properties',
    FIELDS,
  )) {
    const name = dashedName(given)
    const subject = `${klass.name}.properties.${given}`
    if (isMethodOf(prototype, camelCase(name)))
      throw new TypeError(`${subject}: the class has a method of that name`)
    const accessor = ownAccessor(name)
    // With a getter and no setter, nothing could write it.
    const readOnly = accessor && !accessor.set ? { access: 'read-only' as const } : {}
    const context = {
      subject,
      gtypeOf,
      notifiesItself: !accessor,
    }
    const { spec, initial } = paramSpecOf(name, { ...declaration, ...readOnly }, context)
    add(name, spec, () => copyOf(initial))
  }

  const present = new Set([
    ...addon.listProperties(parent),
    ...result.installed.map(({ name }) => name),
  ])
  for (const name of new Set(interfaces.flatMap((gtype) => addon.listProperties(gtype)))) {
    // Start from the virtual getter, if any: `virtual_getName` for Gio.Action's "name".
    const getter = Object.getOwnPropertyDescriptor(prototype, virtualName(`get-${name}`))?.value as
      AnyFunction | undefined
    if (!present.has(name)) add(name, undefined, (instance) => getter?.call(instance))
  }
  return result
}
