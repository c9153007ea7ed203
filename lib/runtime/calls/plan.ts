import { type Callable, dropsSuccess } from '../../model/callable'
import { describeFunction } from '../../model/describe'
import { correctionFor } from '../../model/corrections'
import type { TypeRef } from '../../seam/metadata'
import { vtableOffsets } from '../../model/repository'
import { addon } from '../../seam/addon'

const plans = new Map<Callable, number>()

function callbackPlan(type: TypeRef): number | undefined {
  const callback = type.kind === 'callback' ? describeFunction(type.name) : undefined
  return callback && !callback.unsupported ? planOf(callback) : undefined
}

function withOpenEnum<T extends { type: TypeRef }>(holder: T): T {
  const { type } = holder
  return type.kind === 'enum' && correctionFor(type.name)?.open
    ? { ...holder, type: { ...type, open: true } }
    : holder
}

function vtableOffset({ kind, owner, name, label }: Callable): number | undefined {
  if (kind !== 'vfunc' || owner === undefined) return undefined
  const offset = vtableOffsets(owner)[name]
  if (!offset) throw new TypeError(`${label} is not supported: its place in the class is not known`)
  return offset
}

/** The id of the addon's plan for a callable, prepared on first use. */
export function planOf(callable: Callable): number {
  let id = plans.get(callable)
  if (id !== undefined) return id
  const { label, unsupported, args, inputs, returns, finish, kind } = callable
  if (unsupported) throw new TypeError(`${label} is not supported: ${unsupported}`)
  const isSignal = kind === 'signal'
  id = addon.prepare({
    ...callable,
    receiver: isSignal ? undefined : callable.receiver,
    args: args.map((arg) => ({
      ...withOpenEnum(arg),
      // An emission owns its arguments, whatever the annotation says.
      transfer: isSignal && arg.direction === 'in' ? 'none' : arg.transfer,
      input: inputs.indexOf(arg),
      callbackPlan: arg.role === 'destroy' ? undefined : callbackPlan(arg.type),
    })),
    // A signal's handler may return nothing.
    returns: { ...withOpenEnum(returns), nullable: returns.nullable || isSignal },
    finishPlan: finish && planOf(finish),
    dropsSuccess: dropsSuccess(callable),
    vtableOffset: vtableOffset(callable),
  })
  plans.set(callable, id)
  return id
}
