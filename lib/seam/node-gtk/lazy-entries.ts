/** Delays the work on each entry of a namespace until JavaScript or C first uses it. */
import type { Members } from './index'

/** Gives what node-gtk has under a key. */
export type Original = () => unknown
/** Gives what the namespace is to hold under a key. */
type Extender = (key: string, original: Original) => unknown

// Unlike Object.defineProperty, these need no descriptor objects. An import would make thousands.
const { __lookupGetter__: lookUpGetter, __defineGetter__: defineGetter } = Object.prototype as {
  __lookupGetter__: (this: Members, key: string) => Original | undefined
  __defineGetter__: (this: Members, key: string, getter: () => unknown) => void
}

function defineValue(module: Members, key: string, value: unknown): void {
  Object.defineProperty(module, key, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  })
}

/** With `isUnused`, the program has none of the classes that node-gtk has made already. */
export function extendLazily(module: Members, extender: Extender, isUnused = false): void {
  const busy = new Set<string>()

  function resolve(key: string, original: Original): unknown {
    // node-gtk asks for a class while it is making it.
    if (busy.has(key)) return original()
    busy.add(key)
    try {
      const value = extender(key, original)
      defineValue(module, key, value)
      return value
    } finally {
      busy.delete(key)
    }
  }

  const made: string[] = []
  for (const key of Object.keys(module)) {
    const getter = lookUpGetter.call(module, key)
    const value = getter ?? module[key]
    if (Object(value) !== value) continue
    defineGetter.call(module, key, () => resolve(key, getter ?? (() => value)))
    if (!getter) made.push(key)
  }
  // C can hand out instances of a class that exists without asking the namespace again.
  if (!isUnused) for (const key of made) Reflect.get(module, key)
  else
    for (const key of made) {
      Object.defineProperty(module, key, {
        set(replacement: unknown) {
          Reflect.get(module, key)
          defineValue(module, key, replacement)
        },
      })
    }
}
