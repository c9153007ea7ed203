import { type Callable, type RouteReason, isBytes, nestedTypes } from './callable'
import type { TypeRef } from '../seam/metadata'

const BY_VALUE = /^(void|boolean|u?int\d+|float|double|unichar|gtype|enum|flags)$/

/** The reasons, all read from metadata, for which node-gtk cannot be trusted with a call. */
export function routeOf(callable: Callable): RouteReason[] {
  const { args, inputs, outputs, receiver, returns, throws } = callable
  const types = [returns, ...args].flatMap(({ type }) => nestedTypes(type))
  const has = (test: (type: TypeRef) => boolean): boolean => types.some(test)
  const reasons: Record<RouteReason, boolean> = {
    throws,
    async: args.some(({ role }) => role === 'ready'),
    bytes: has(isBytes),
    'file-name': has(({ kind }) => kind === 'filename'),
    'caller-allocates': args.some(({ callerAllocates }) => callerAllocates),
    callback: has(({ kind }) => kind === 'callback' || kind === 'closure'),
    'unchecked-input': receiver !== undefined || inputs.length > 0,
    'pointer-result': outputs.some(({ type }) => !BY_VALUE.test(type.kind)),
  }
  return (Object.keys(reasons) as RouteReason[]).filter((reason) => reasons[reason])
}
