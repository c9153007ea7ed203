/** Readies an instance of a subclass for the fields that its class body is about to define. */
import { reportUncaught } from '../errors/uncaught'
import { camelCase } from '../model/names'
import { addon } from '../seam/addon'
import type { Class } from '../seam/node-gtk'
import { gtypeOfInstance } from '../seam/wrappers'

const checked = new WeakSet<Class>()

/** Such a field would silently bypass the property's checks and notifications. */
function refuseHidingFields(instance: object, { name }: Class): void {
  const properties = addon.listProperties(gtypeOfInstance(instance)).map(camelCase)
  const field = Object.keys(instance).find((key) => properties.includes(key))
  if (field === undefined) return
  const advice = `rename it, or write "declare ${field}" and assign it in the constructor`
  reportUncaught(new TypeError(`${name}: the field "${field}" hides a GObject property; ${advice}`))
}

export function prepareForFields(instance: object, klass: Class): void {
  // V8 traps when it reuses a cached field definition on an object with node-gtk's kind of
  // interceptor. An object that has served as a prototype has a shape of its own, so none is reused.
  Object.create(instance)
  if (checked.has(klass)) return
  checked.add(klass)
  // Nothing tells when the constructor is done.
  queueMicrotask(() => {
    refuseHidingFields(instance, klass)
  })
}
