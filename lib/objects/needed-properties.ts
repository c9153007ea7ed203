import type { ConstructionCheck } from '../classes/extensions'
import { exceptionFor } from '../model/exceptions'
import { camelCase } from '../model/names'

/** The checks that `new` is given the properties without which a type aborts, then or later. */
export function neededPropertyChecks(type: string, label: string): ConstructionCheck[] {
  return (exceptionFor(type)?.needs ?? []).map((need) => {
    const choices = need.split('|')
    return (properties) => {
      if (choices.some((name) => properties.get(name) != null)) return
      const names = choices.map((name) => `"${camelCase(name)}"`).join(' or ')
      throw new TypeError(`${label} needs the property ${names}`)
    }
  })
}
