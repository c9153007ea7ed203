import { type Argument, type Callable, isCalledByC, nestedTypes } from './callable'
import { correctionFor } from './corrections'
import type { TypeRef } from '../seam/metadata'
import { managesMemory } from './ownership'
import { lacksSymbol } from './repository'

function problemOfPart(type: TypeRef): string | undefined {
  if (type.kind === 'pointer') return 'an untyped pointer'
  if (type.kind === 'struct' && type.classStruct) return `the C class struct ${type.name}`
  if (type.kind === 'struct' && type.foreign && !type.boxed) return `a ${type.name}`
  if (type.kind === 'struct' && correctionFor(type.name)?.refuse) return `a ${type.name}`
  return undefined
}

/** Why values of a type cannot cross between C and JavaScript, if they cannot. */
export function problemOfType(type: TypeRef): string | undefined {
  for (const part of nestedTypes(type)) {
    const problem = problemOfPart(part)
    if (problem) return problem
    if (part.kind === 'callback') return 'a C function pointer'
    if (part !== type && part.kind === 'array' && part.length !== undefined) return 'nested arrays'
  }
  return undefined
}

function hasNoLength(type: TypeRef): boolean {
  if (type.kind !== 'array' || type.container !== 'c') return false
  return !type.zeroTerminated && type.length === undefined && type.fixedSize === undefined
}

function problemOfCallerAllocated({ type }: Argument): string | undefined {
  if (type.kind === 'struct') return type.size > 0 ? undefined : 'a record of unknown size'
  if (type.kind !== 'array') return 'memory of unknown size'
  const sized = type.container !== 'c' || type.fixedSize !== undefined
  return sized ? undefined : 'an array for C to fill'
}

type CallbackLookup = (name: string) => Callable | undefined

function problemOfArgument(
  arg: Argument,
  callable: Callable,
  callbackOf: CallbackLookup,
): string | undefined {
  const { role, type, direction } = arg
  if (role === 'length' || role === 'user-data' || role === 'destroy') return undefined
  if (role === 'buffer')
    return hasNoLength(type) && !arg.sizeIsChecked ? 'a buffer of unknown size' : undefined
  if (type.kind === 'callback' && direction === 'in') {
    if (type.name === 'GLib.DestroyNotify') return 'a function that frees C memory'
    const callback = callbackOf(type.name)
    // A callback that cannot be written in JavaScript can still be left out.
    return callback && (!callback.unsupported || arg.nullable)
      ? undefined
      : `a ${type.name} callback`
  }
  const inbound = isCalledByC(callable) && direction === 'in'
  // A callback or handler gets the pointer as a number, which it cannot dereference.
  if (inbound && callable.kind !== 'vfunc' && type.kind === 'pointer') return undefined
  if ('indirect' in type && !arg.callerAllocates) return 'a pointer to a number'
  const byValue = type.kind === 'struct' && type.inline && direction === 'in'
  if (byValue && callable.kind !== 'signal') return 'a record that is passed by value'
  if (hasNoLength(type) && (inbound || direction !== 'in')) return 'an array of unknown length'
  const allocated = direction === 'out' && arg.callerAllocates
  return problemOfType(type) ?? (allocated ? problemOfCallerAllocated(arg) : undefined)
}

/** Why a callable cannot be made safe, judged from its metadata. */
export function whyUnsupported(callable: Callable, callbackOf: CallbackLookup): string | undefined {
  const { receiver, returns, owner, namespace, symbol } = callable
  const correction = [
    correctionFor(callable.id),
    owner === undefined ? undefined : correctionFor(owner),
  ].find((correction) => correction?.refuse)
  if (correction) return correction.reason
  if (symbol !== undefined && lacksSymbol(namespace, symbol))
    return `the installed library lacks ${symbol}`
  const consumed = callable.consumesReceiver && receiver?.kind === 'struct' && !receiver.boxed
  if (consumed || (!isCalledByC(callable) && managesMemory(callable))) {
    return 'memory is managed by the garbage collector'
  }
  for (const arg of callable.args) {
    const problem = problemOfArgument(arg, callable, callbackOf)
    if (problem) return `its argument "${arg.jsName}" is or holds ${problem}`
  }
  if (returns.skip) return undefined
  if (hasNoLength(returns.type)) return 'its result is an array of unknown length'
  const problem = 'indirect' in returns.type ? 'a pointer to a number' : problemOfType(returns.type)
  return problem && `its result is or holds ${problem}`
}
