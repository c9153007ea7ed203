/** Readies an instance of a subclass for the fields that its class body is about to define. */
import { reportUncaught } from '../errors/uncaught'
import { camelCase } from '../../model/names'
import { addon } from '../../seam/addon'
import type { Class } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'

const TOO_EARLY = 'setters and virtual_constructed run inside super(), before fields are defined'

/** For each class, the keys set inside `super()` that have been checked once. */
const watched = new WeakMap<Class, Set<string>>()

function reportField({ name }: Class, field: string, problem: string): void {
  reportUncaught(new TypeError(`${name}: the field "${field}" ${problem}`))
}

/** Reports fields that hide a property or are named `virtual_`: both would fail silently. */
function refuseHidingFields(instance: object, klass: Class): void {
  const properties = addon.listProperties(gtypeOfInstance(instance)).map(camelCase)
  for (const field of Object.keys(instance)) {
    const advice = `rename it, or write "declare ${field}" and assign it in the constructor`
    if (properties.includes(field)) reportField(klass, field, `hides a GObject property; ${advice}`)
    else if (field.startsWith('virtual_'))
      reportField(klass, field, 'overrides nothing; write it as a method')
  }
}

/**
 * Reports a field that overwrites a value set inside `super()`. It leaves an accessor, which an
 * assignment goes through but a field's definition replaces.
 */
function refuseOverwritingField(instance: object, klass: Class, key: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(instance, key)
  if (!descriptor?.writable || !descriptor.configurable) return
  const get = (): unknown => descriptor.value
  const set = (value: unknown): void => {
    descriptor.value = value
  }
  Object.defineProperty(instance, key, { get, set })
  queueMicrotask(() => {
    const now = Object.getOwnPropertyDescriptor(instance, key)
    if (now && 'get' in now) Reflect.defineProperty(instance, key, descriptor)
    else if (now && !Object.is(now.value, descriptor.value))
      reportField(
        klass,
        key,
        `lost its value: ${TOO_EARLY}; write "declare ${key}", or drop the field`,
      )
  })
}

export function prepareForFields(instance: object, klass: Class): void {
  // V8 traps when it reuses a cached field definition on an object with node-gtk's kind of
  // interceptor. An object that has served as a prototype has a shape of its own, so none is reused.
  Object.create(instance)
  let keys = watched.get(klass)
  if (!keys) {
    watched.set(klass, (keys = new Set()))
    // Check in a microtask, since no hook runs after the constructor.
    queueMicrotask(() => {
      refuseHidingFields(instance, klass)
    })
  }
  for (const key of Object.keys(instance)) {
    if (!keys.has(key)) refuseOverwritingField(instance, klass, key)
    keys.add(key)
  }
}

/** Explains a private field used inside `super()`. V8's message wrongly blames the class. */
export function explainEarlyAccess(cause: unknown, instance: object, key: string): unknown {
  if (!(cause instanceof TypeError && cause.message.includes('private member'))) return cause
  const subject = `${instance.constructor.name}.${key}`
  return new TypeError(`${subject} was set before its private field existed: ${TOO_EARLY}`, {
    cause,
  })
}
