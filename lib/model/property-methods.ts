/** The methods that stand in for a property whose own type says too little to convert it. */
import type { Callable } from './callable'
import { describeMember } from './describe'

function method(owner: string, verb: string, property: string): Callable | undefined {
  const found = describeMember(owner, 'functions', `${verb}_${property.replaceAll('-', '_')}`)
  return found?.kind === 'method' && !found.unsupported ? found : undefined
}

export function getterOf(owner: string, property: string): Callable | undefined {
  const getter = method(owner, 'get', property)
  return getter?.inputs.length === 0 && getter.outputs.length === 1 ? getter : undefined
}

export function setterOf(owner: string, property: string): Callable | undefined {
  const setter = method(owner, 'set', property)
  return setter?.inputs.length === 1 && setter.inputs[0]?.role === 'value' ? setter : undefined
}
