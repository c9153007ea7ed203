/** `new` for GObjects. */
import { type Run, propertiesIn, withOverrides } from '../override'
import { correctionFor } from '../../model/corrections'
import { libraryOfClass } from '../../model/initialisation'
import { ensureInitialised } from '../calls/initialisation'
import { camelCase } from '../../model/names'
import { qualifiedName } from '../../model/members'
import type { ClassEntry } from '../../seam/metadata'
import { type GTypeId, addon } from '../../seam/addon'
import type { Class } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'
import { wrongType } from '../../support'
import { prepareForFields } from './class-fields'
import { describedTypes, typeLabel } from './instance'
import { propertyOf } from './properties'
import { classOfGType, gtypeOfClass } from './register-class'
import { checkRequiredMethods } from './virtual-methods'

interface Recipe {
  gtype: GTypeId
  label: string
  isSubclass: boolean
  /** Its one argument is a map of properties, by their dashed names. */
  make: Run
}

const recipes = new WeakMap<Class, Recipe>()

/** Some types abort, at once or later, without one of certain properties. */
function checkNeed(label: string, choices: string[], properties: Map<string, unknown>): void {
  if (choices.some((name) => properties.get(name) != null)) return
  const names = choices.map((name) => `"${camelCase(name)}"`).join(' or ')
  throw new TypeError(`${label} needs the property ${names}`)
}

function recipeFor(base: ClassEntry, klass: Class): Recipe {
  const name = qualifiedName(base)
  if (base.fundamental)
    throw new TypeError(`${name} cannot be made with new; use a function that returns one`)
  const gtype = gtypeOfClass(klass)
  const isSubclass = gtype !== addon.gtypeOfName(name)
  if (base.abstract && !isSubclass) {
    throw new TypeError(`${name} is abstract: construct one of its subclasses, or write your own`)
  }
  const refusal = correctionFor(name)
  if (refusal?.noConstruct && !(isSubclass && refusal.requires)) {
    throw new TypeError(`${name} cannot be made with new: ${refusal.reason}`)
  }
  // What a class of node-gtk's registerClass must define is left to node-gtk.
  if (classOfGType(gtype)) checkRequiredMethods(klass, gtype, base)
  const label = `new ${typeLabel(gtype)}`
  ensureInitialised(libraryOfClass(name), label)
  const types = describedTypes(gtype).map(qualifiedName)
  const needs = types.flatMap((type) => correctionFor(type)?.needs ?? [])
  const make: Run = (_, args) => {
    const properties = propertiesIn(args)
    for (const need of needs) checkNeed(label, need.split('|'), properties)
    const ids: number[] = []
    const values: unknown[] = []
    for (const [key, value] of properties) {
      const { id, opaque } = propertyOf(gtype, key)
      ids.push(id)
      values.push(opaque ? opaque.pack(value) : value)
    }
    const instance = addon.construct(gtype, label, ids, values)
    // A type that was registered with node-gtk itself has not been given its class yet.
    if (Object.getPrototypeOf(instance) !== klass.prototype && gtypeOfInstance(instance) === gtype)
      Object.setPrototypeOf(instance, klass.prototype)
    return instance
  }
  const ids = types.map((type) => `new ${type}`)
  return { gtype, isSubclass, label, make: withOverrides(ids, label, make) }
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
  const { gtype, label, make, isSubclass } = recipe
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
  const instance = make(undefined, [properties]) as object
  if (isSubclass) prepareForFields(instance, klass)
  return instance
}

/** Runs the JavaScript constructor of an instance that C has made. */
export function constructInstance(instance: object): void {
  const klass = classOfGType(gtypeOfInstance(instance))
  if (!klass) return
  madeByC = { klass, instance }
  try {
    new klass()
  } finally {
    madeByC = undefined
  }
}
