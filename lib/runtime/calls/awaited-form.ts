/** `setStateAsync` beside `setState`: a waiting call on a thread of its own, as a Promise. */
import type { Callable } from '../../model/callable'
import { correctionFor } from '../../model/corrections'
import { describeMember } from '../../model/describe'
import { canAbort } from '../../model/waits'
import { addon } from '../../seam/addon'
import type { AnyFunction } from '../../seam/node-gtk'
import { callWith } from '../../seam/wrappers'
import { type Guard, onAbort, wrongType } from '../../support'
import { AbortError } from '../errors/gerror'
import { type Run, withOverrides } from '../override'
import { withCallersStack } from './forms'
import { memberFunction, requireMember } from './function'
import { planOf } from './plan'

const FOREVER = 2n ** 64n - 1n

function awaitedForm(owner: string, name: string): Run {
  const callable = requireMember(owner, name)
  const { timedForm, endedBy } = correctionFor(callable.id)?.waits ?? {}
  const label = `${callable.label}Async`
  const timed = timedForm === undefined ? undefined : describeMember(owner, 'functions', timedForm)
  const made: Callable = { ...(timed ?? callable), label }
  const plan = planOf(made)
  const end = endedBy === undefined ? undefined : memberFunction(owner, endedBy)
  const inputsOf = (args: unknown[]): unknown[] =>
    made.inputs.map((_, index) => (index < callable.inputs.length ? args[index] : FOREVER))

  function signalOf(args: unknown[]): AbortSignal | undefined {
    const signal = args[callable.inputs.length]
    if (signal === undefined || signal === null) return undefined
    if (!(signal instanceof AbortSignal) && canAbort(callable))
      throw wrongType(`${label}: argument "signal"`, 'an AbortSignal', signal)
    if (!(signal instanceof AbortSignal)) return undefined
    if (!canAbort(callable))
      throw new TypeError(`${label} takes no AbortSignal: nothing can end it`)
    if (signal.aborted) throw new AbortError(signal)
    return signal
  }

  /** Throws if the call is refused, so that no override takes it for started. */
  const start: Run = (receiver, args) => {
    const signal = signalOf(args)
    const origin = new Error()
    let listening: Guard | undefined = undefined
    let settle: unknown
    const promise = new Promise((resolve, reject) => {
      settle = (error: Error | undefined, outputs: unknown, gaveUp: boolean): void => {
        listening?.close()
        // A result that came in spite of the abort is given, since it cannot be put back.
        if (signal?.aborted && (gaveUp || end)) error = new AbortError(signal)
        if (error) reject(withCallersStack(error, origin))
        else resolve(outputs)
      }
    })
    const all = [...inputsOf(args), settle, signal !== undefined]
    const giveUp = callWith(addon.invokeInThread, plan, receiver, all) as () => void
    listening = onAbort(signal, () => (end ? end.call(receiver) : giveUp()))
    return promise
  }
  return withOverrides([callable.id], label, start, (receiver, args) => {
    signalOf(args)
    return callWith(addon.checkArguments, plan, receiver, inputsOf(args))
  })
}

/** The method `jsName`, for the waiting method with that C name. */
export function makeAwaitedMethod(jsName: string, owner: string, name: string): AnyFunction {
  let form: Run | undefined
  const named: Record<string, AnyFunction> = {
    async [jsName](...args) {
      return await (form ??= awaitedForm(owner, name))(this, args)
    },
  }
  return named[jsName] as AnyFunction
}
