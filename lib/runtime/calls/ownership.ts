/** Acts on what the model knows of a call's memory, where the invoker alone does not. */
import type { Argument, Callable } from '../../model/callable'
import { isBorrowed, isIterator } from '../../model/ownership'
import { addon } from '../../seam/addon'
import { viewMemory } from '../../seam/views'
import { callWith } from '../../seam/wrappers'
import type { Run } from '../override'
import { borrow, endLoans, endsByItself } from './loans'
import { planOf } from './plan'

function isAdjusted({ replaces, ignoredFlags }: Argument): boolean {
  return replaces !== undefined || ignoredFlags !== undefined
}

function adjusted({ replaces, ignoredFlags }: Argument, value: unknown): unknown {
  if (replaces?.has(value)) return replaces.get(value)
  const hasFlags = ignoredFlags && Number.isInteger(value)
  return hasFlags ? Number(value) - (Number(value) & ignoredFlags) : value
}

function adjusting({ inputs }: Callable, run: Run): Run {
  return (receiver, args) => {
    inputs.forEach((input, index) => {
      if (isAdjusted(input)) args[index] = adjusted(input, args[index])
    })
    return run(receiver, args)
  }
}

function borrowing({ borrows, receiver: hasReceiver, inputs, outputs }: Callable, run: Run): Run {
  const first = inputs.findIndex(({ type }) => type.kind === 'struct' || type.kind === 'object')
  const records = outputs.flatMap(({ type }, place) =>
    isBorrowed(type) || isIterator(type) ? place : [],
  )
  const plain = outputs.flatMap(({ type }, place) =>
    isBorrowed(type) && !isIterator(type) ? place : [],
  )
  const places = records.length > 0 ? records : [0]
  return (receiver, args) => {
    const result = run(receiver, args)
    if (borrows === 'receiver') borrow(receiver, args[first])
    else {
      const values = outputs.length > 1 ? (result as unknown[]) : [result]
      for (const place of places) {
        borrow(values[place], hasReceiver ? receiver : args[first])
        if (plain.includes(place)) endsByItself(values[place])
      }
    }
    return result
  }
}

/** Asks C for the address and the length, in place of the bytes. */
function viewing(callable: Callable): Run {
  const args = callable.args.map((arg): Argument => ({ ...arg, role: 'value' }))
  const returns = { ...callable.returns, type: { kind: 'uint64' } } as const
  const plan = planOf({ ...callable, args, returns })
  return (receiver) => {
    const [address, size] = callWith(addon.invoke, plan, receiver, []) as [bigint, number]
    return viewMemory(Number(address), Number(size), receiver).bytes
  }
}

export function needsOwnership(callable: Callable): boolean {
  const { borrows, endsLoans, viewsReceiver, inputs } = callable
  return Boolean(borrows ?? endsLoans ?? viewsReceiver) || inputs.some(isAdjusted)
}

export function withOwnership(callable: Callable, call: Run): Run {
  let run = callable.viewsReceiver ? viewing(callable) : call
  if (callable.inputs.some(isAdjusted)) run = adjusting(callable, run)
  if (callable.borrows) run = borrowing(callable, run)
  if (!callable.endsLoans) return run
  return (receiver, args) => {
    const result = run(receiver, args)
    endLoans(callable.endsLoans === 'argument' ? args[0] : receiver)
    return result
  }
}
