/** Readies an instance of a subclass for the fields that its class body is about to define. */
import { reportUncaught } from '../errors/uncaught'
import { camelCase } from '../../model/names'
import { addon } from '../../seam/addon'
import type { Class } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'

const TOO_EARLY = 'setters and virtual_constructed run inside super(), before fields are defined'

/** For each class, the keys that were set inside `super()` and have been watched once. */
const watched = new WeakMap<Class, Set<string>>()

function reportField({ name }: Class, field: string, problem: string): void {
  reportUncaught(new TypeError(`${name}: the field "${field}" ${problem}`))
}

/** Such fields would silently bypass a property's checks and notifications, or never be called. */
function refuseHidingFields(instance: object, klass: Class): void {
  const properties = addon.listProperties(gtypeOfInstance(instance)).map(camelCase)
  for (const field of Object.keys(instance)) {
    const advice = `rename it, or write "declare ${field}" and assign it in the constructor`
    if (properties.includes(field)) reportField(klass, field, `hides a GObject property; ${advice}`)
    else if (field.startsWith('virtual_'))
      reportField(klass, field, 'overrides nothing; write it as a method')
  }
}

/** An assignment goes through the accessor that this leaves; a field's definition replaces it. */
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
    // Nothing tells when the constructor is done.
    queueMicrotask(() => {
      refuseHidingFields(instance, klass)
    })
  }
  for (const key of Object.keys(instance)) {
    if (!keys.has(key)) refuseOverwritingField(instance, klass, key)
    keys.add(key)
  }
}

/** V8's own words for a private field that does not exist yet blame the class. */
export function explainEarlyAccess(cause: unknown, instance: object, key: string): unknown {
  if (!(cause instanceof TypeError && cause.message.includes('private member'))) return cause
  const subject = `${instance.constructor.name}.${key}`
  return new TypeError(`${subject} was set before its private field existed: ${TOO_EARLY}`, {
    cause,
  })
}
