/** `new` for GObjects. */
import {
  type Completion,
  type ConstructionCheck,
  completionsFor,
  constructionChecksFor,
} from '../classes/extensions'
import { wrongType } from '../errors/misuse'
import { exceptionFor } from '../model/exceptions'
import { qualifiedName } from '../model/members'
import type { ClassEntry } from '../model/metadata'
import { type GTypeId, addon } from '../seam/addon'
import type { Class } from '../seam/node-gtk'
import { gtypeOfInstance } from '../seam/wrappers'
import { prepareForFields } from './class-fields'
import { describedTypes, typeLabel } from './instance'
import { neededPropertyChecks } from './needed-properties'
import { propertyOf } from './properties'
import { classOfGType, gtypeOfClass } from './register-class'
import { checkRequiredMethods } from './virtual-methods'

interface Recipe {
  gtype: GTypeId
  label: string
  isSubclass: boolean
  checks: ConstructionCheck[]
  completions: Completion[]
}

const recipes = new WeakMap<Class, Recipe>()

function recipeFor(base: ClassEntry, klass: Class): Recipe {
  const name = qualifiedName(base)
  if (base.fundamental)
    throw new TypeError(`${name} cannot be made with new; use a function that returns one`)
  const gtype = gtypeOfClass(klass)
  const isSubclass = gtype !== addon.gtypeOfName(name)
  if (base.abstract && !isSubclass) {
    throw new TypeError(`${name} is abstract: construct one of its subclasses, or write your own`)
  }
  const refusal = exceptionFor(name)
  if (refusal?.noConstruct && !(isSubclass && refusal.requires)) {
    throw new TypeError(`${name} cannot be made with new: ${refusal.reason}`)
  }
  if (isSubclass) checkRequiredMethods(klass, gtype, base)
  const label = `new ${typeLabel(gtype)}`
  const types = describedTypes(gtype).map(qualifiedName)
  const checks = types.flatMap((type) => [
    ...constructionChecksFor(type),
    ...neededPropertyChecks(type, label),
  ])
  return { gtype, checks, completions: types.flatMap(completionsFor), isSubclass, label }
}

/** An instance that C made, whose JavaScript constructor is being run. */
let madeByC: { klass: Class; instance: object } | undefined

export function constructObject(base: ClassEntry, klass: Class, given: unknown): object {
  if (madeByC?.klass === klass) {
    const { instance } = madeByC
    madeByC = undefined
    prepareForFields(instance, klass)
    return instance
  }
  let recipe = recipes.get(klass)
  if (!recipe) recipes.set(klass, (recipe = recipeFor(base, klass)))
  const { gtype, label, checks, completions, isSubclass } = recipe
  if (
    given != null &&
    (typeof given !== 'object' || Array.isArray(given) || gtypeOfInstance(given))
  ) {
    throw wrongType(`${label}: the argument`, 'an object of properties', given)
  }

  const properties = new Map<string, unknown>()
  for (const [key, value] of Object.entries(given ?? {})) {
    const { name } = propertyOf(gtype, key)
    if (value !== undefined) properties.set(name, value)
  }
  for (const check of checks) check(properties)
  const ids = [...properties.keys()].map((name) => propertyOf(gtype, name).id)
  const instance = addon.construct(gtype, label, ids, [...properties.values()])
  // A type that was registered with node-gtk itself has not been given its class yet.
  if (Object.getPrototypeOf(instance) !== klass.prototype && gtypeOfInstance(instance) === gtype) {
    Object.setPrototypeOf(instance, klass.prototype)
  }
  for (const complete of completions) complete(instance)
  if (isSubclass) prepareForFields(instance, klass)
  return instance
}

addon.setHooks({
  constructInstance(instance) {
    const klass = classOfGType(gtypeOfInstance(instance))
    if (!klass) return
    madeByC = { klass, instance }
    try {
      new klass()
    } finally {
      madeByC = undefined
    }
  },
})
