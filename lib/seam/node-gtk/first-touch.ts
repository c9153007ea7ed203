import type { Members } from './index'

/**
 * Puts a prototype's members aside until anything looks for one, through an instance or a subclass.
 * Then `onTouch` runs, with all back in place. Gives a function that puts them back without that.
 */
export function untilFirstTouch(prototype: Members, onTouch: () => void): () => void {
  const parent = Object.getPrototypeOf(prototype) as object
  let members: PropertyDescriptorMap | undefined = Object.getOwnPropertyDescriptors(prototype)

  function restore(): void {
    if (!members) return
    Object.defineProperties(Object.setPrototypeOf(prototype, parent), members)
    members = undefined
  }
  function touched(): object {
    restore()
    onTouch()
    return prototype
  }

  for (const key of Object.getOwnPropertyNames(prototype)) Reflect.deleteProperty(prototype, key)
  const trap = new Proxy(Object.create(parent) as object, {
    get: (_, key, receiver): unknown => Reflect.get(touched(), key, receiver),
    set: (_, key, value, receiver) => Reflect.set(touched(), key, value, receiver),
    has: (_, key) => Reflect.has(touched(), key),
    // Whatever walks up the chain has passed the prototype while that was empty.
    ownKeys: () => Reflect.ownKeys(touched()),
    getOwnPropertyDescriptor(_, key) {
      const member = Reflect.getOwnPropertyDescriptor(touched(), key)
      return member && { ...member, configurable: true }
    },
  })
  Object.setPrototypeOf(prototype, trap)
  return restore
}
