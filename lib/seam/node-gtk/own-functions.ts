/** Reaches the functions of the namespaces that a program has loaded with node-gtk alone. */
import { type AnyFunction, type Members, internals, repository } from './index'

/** A function's place: a namespace or a qualified type, and its name in C's or JavaScript's spelling. */
export type Place = [owner: string, name: string]
type Wrap = (own: AnyFunction, place: () => Place) => AnyFunction

function placeOf(info: object): Place {
  const { BaseInfo_get_container, BaseInfo_get_name, BaseInfo_get_namespace } = repository
  const namespace = BaseInfo_get_namespace.call(info)
  const type = BaseInfo_get_container.call(info)
  const owner = type ? `${namespace}.${BaseInfo_get_name.call(type)}` : namespace
  return [owner, BaseInfo_get_name.call(info)]
}

function wrapMade(holder: Members, owner: string, wrap: Wrap): void {
  for (const key of Object.getOwnPropertyNames(holder)) {
    const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value
    if (typeof value !== 'function' || key === 'constructor') continue
    if (/^[A-Z]/.test(key)) {
      for (const each of [value, value.prototype ?? {}])
        wrapMade(each as Members, `${owner}.${key}`, wrap)
    } else holder[key] = wrap(value as AnyFunction, () => [owner, key])
  }
}

/** Wraps each function that node-gtk has made of a C one, or makes from now on. */
export function wrapOwnFunctions(wrap: Wrap): void {
  for (const [namespace, module] of Object.entries(internals.GetModuleCache()))
    if (namespace !== 'cairo') wrapMade(module, namespace, wrap)
  const make = internals.MakeFunction
  internals.MakeFunction = (info) => {
    // Made on its first call, since we replace most of them before that.
    let made: AnyFunction | undefined
    function own(this: unknown, ...args: unknown[]): unknown {
      return (made ??= make(info)).apply(this, args)
    }
    return wrap(own, () => placeOf(info))
  }
}
