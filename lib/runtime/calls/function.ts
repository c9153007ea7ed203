/** The JavaScript function for a C one. It reads the model on its first call. */
import type { Callable } from '../../model/callable'
import { describeFunction, describeMember } from '../../model/describe'
import { libraryOfCallable } from '../../model/initialisation'
import { PLAN, addon, exchange } from '../../seam/addon'
import type { AnyFunction } from '../../seam/node-gtk'
import { locate } from '../../seam/wrappers'
import { ensureInitialised } from './initialisation'
import { formOf } from './forms'
import { planOf } from './plan'

const { invoke } = addon

export function makeFunction(name: string, describe: () => Callable | undefined): AnyFunction {
  let plan = -1
  let form: ReturnType<typeof formOf>

  function prepare(): void {
    const callable = describe()
    if (!callable) throw new TypeError(`${name} is not in the installed typelib`)
    if (!callable.unsupported) ensureInitialised(libraryOfCallable(callable), callable.label)
    form = formOf(callable)
    if (!form) plan = planOf(callable)
  }

  const named: Record<string, AnyFunction> = {
    // No prototype: otherwise V8 makes and keeps a hidden class for each name.
    __proto__: null as never,
    [name](...args) {
      if (plan < 0) {
        if (!form) prepare()
        if (form) return form(this, args)
      }
      locate(this)
      exchange[PLAN] = plan
      return Reflect.apply(invoke, this, args)
    },
  }
  return named[name] as AnyFunction
}

export function requireMember(owner: string, name: string): Callable {
  const callable = describeMember(owner, 'functions', name)
  if (!callable) throw new TypeError(`${owner}.${name} is not in the installed typelib`)
  return callable
}

/** A method or static function by its C name, for code that extends or replaces it. */
export function memberFunction(owner: string, name: string): AnyFunction {
  return makeFunction(name, () => requireMember(owner, name))
}

/** As `memberFunction`, but skips its overrides, so that one of them can call it. */
export function bareFunction(owner: string, name: string): AnyFunction {
  return makeFunction(name, () => ({ ...requireMember(owner, name), id: '' }))
}

/** As `memberFunction`, for `GObject.signal_handler_block` and the like. */
export function namespaceFunction(qualifiedName: string): AnyFunction {
  return makeFunction(qualifiedName, () => describeFunction(qualifiedName))
}
