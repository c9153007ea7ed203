/** Has each entry of a namespace wait for its first use, by JavaScript or by C. */
import { type Class, type Members, isUnseen } from './index'
import { untilFirstTouch } from './first-touch'

/** Gives what node-gtk has under a key. */
export type Original = () => unknown
/** Gives what the namespace is to hold under a key. */
type Extender = (key: string, original: Original) => unknown

// Unlike their successors, these make no descriptors, of which an import would need thousands.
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

export function extendLazily(module: Members, namespace: string, extender: Extender): void {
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

  function intercept(key: string, original: Original): void {
    defineGetter.call(module, key, () => resolve(key, original))
  }

  /** For what node-gtk has made already. Tells whether it can wait all the same. */
  function interceptMade(key: string): boolean {
    const value = module[key]
    if (Object(value) !== value) return true
    const canWait = isUnseen(`${namespace}.${key}`)
    const restore = canWait
      ? untilFirstTouch((value as Class).prototype, () => void module[key])
      : undefined
    Object.defineProperty(module, key, {
      set(replacement: unknown) {
        // C goes on handing out instances of the real class.
        if (!busy.has(key)) Reflect.get(module, key)
        defineValue(module, key, replacement)
      },
    })
    intercept(key, () => {
      restore?.()
      return value
    })
    return canWait
  }

  const inUse: string[] = []
  for (const key of Object.keys(module)) {
    const getter = lookUpGetter.call(module, key)
    if (getter) intercept(key, getter)
    else if (!interceptMade(key)) inUse.push(key)
  }
  // C can hand out instances of these without asking the namespace again.
  for (const key of inUse) Reflect.get(module, key)
}
