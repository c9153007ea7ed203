/** The forms of a call that need more than the invoker: overrides, signals, callbacks and Promises. */
import { AsyncResource } from 'node:async_hooks'
import { AbortError, GError } from '../errors/gerror'
import { type Callable, isNamed } from '../../model/callable'
import { correctionFor } from '../../model/corrections'
import { addon } from '../../seam/addon'
import type { AnyFunction } from '../../seam/node-gtk'
import { callWith } from '../../seam/wrappers'
import { wrongType } from '../../support'
import { AbortLink } from './cancellation'
import { type Run, isOverridden, withOverrides } from '../override'
import { withHold } from './holding-form'
import { needsOwnership, withOwnership } from './ownership'
import { planOf } from './plan'
import { storesBytes, withStoredBytes } from './stored-bytes'

/** Keeps the caller's AsyncLocalStorage for a callback that comes later. */
function inCallersContext(callback: AnyFunction): AnyFunction {
  const resource = new AsyncResource('GLibCallback')
  return (...args) => resource.runInAsyncScope(callback, undefined, ...args)
}

/** Gives the error the stack of `origin`, without its first line and our own frame. */
export function withCallersStack(error: Error, origin: Error | undefined): Error {
  const stack: unknown = origin?.stack
  if (typeof stack === 'string')
    error.stack = `${error.name}: ${error.message}${stack.replace(/^.*(\n.*)?/, '')}`
  return error
}

function translate<T>(error: T, link: AbortLink | undefined): T | AbortError {
  return link?.signal.aborted && error instanceof GError ? new AbortError(link.signal) : error
}

/** Readies the arguments in place. */
type Preparation = (args: unknown[]) => AbortLink | undefined

function preparationOf({ inputs }: Callable): Preparation {
  const cancellable = inputs.findIndex(({ role }) => role === 'cancellable')
  const isOperation = inputs.some(({ role }) => role === 'ready')
  const later = inputs.flatMap(({ role, scope = 'call' }, index) =>
    role === 'callback' && (isOperation || scope !== 'call') ? index : [],
  )
  return (args) => {
    for (const index of later) {
      if (typeof args[index] === 'function')
        args[index] = inCallersContext(args[index] as AnyFunction)
    }
    const signal = cancellable < 0 ? undefined : args[cancellable]
    if (!signal || !(signal instanceof AbortSignal)) return undefined
    const link = AbortLink.acquire(signal)
    args[cancellable] = link.cancellable
    return link
  }
}

/** A synchronous call, or an async one with its own ready callback. */
function directForm(callable: Callable, prepare: Preparation, ready: number): Run {
  const plan = planOf(callable)
  const makesSource = isNamed(callable.returns.type, 'GLib.Source')
  return (receiver, args) => {
    let link = prepare(args)
    const pending = ready >= 0 && typeof args[ready] === 'function'
    if (pending) {
      const callback = inCallersContext(args[ready] as AnyFunction)
      const onReady = (...outcome: unknown[]): void => {
        link?.release()
        callback(...outcome)
      }
      args[ready] = onReady
    }
    try {
      const result = callWith(addon.invoke, plan, receiver, args)
      if (makesSource && result) link?.releaseWith(result)
      else if (!pending) link?.release()
      return result
    } catch (error) {
      const thrown = translate(error, link)
      link?.release()
      link = undefined
      throw thrown
    }
  }
}

/** Throws if the call is refused, so that no override takes it for started. `formOf` then rejects. */
function promiseForm(callable: Callable, prepare: Preparation, ready: number): Run {
  const plan = planOf(callable)
  return (receiver, args) => {
    let origin: Error | undefined = undefined
    if (args[ready] != null)
      throw wrongType(`${callable.label}: argument "callback"`, 'a function', args[ready])
    const link = prepare(args)
    const promise = new Promise((resolve, reject) => {
      // Name the function before storing it. V8 puts one assigned straight to a property in the old
      // generation, where it keeps the inputs and the result until a full collection.
      const settle = (error: Error | undefined, outputs: unknown): void => {
        link?.release()
        if (error) reject(withCallersStack(translate(error, link), origin))
        else resolve(outputs)
      }
      args[ready] = settle
    })
    try {
      if (link?.signal.aborted) throw new AbortError(link.signal)
      callWith(addon.invokeAndFinish, plan, receiver, args)
    } catch (error) {
      link?.release()
      throw error
    }
    // Capture the caller's stack after starting: it is slow, and the worker thread runs meanwhile.
    origin = new Error()
    return promise
  }
}

/** Throws what the call would throw for its arguments, without making it. */
function checkArguments(callable: Callable, receiver: unknown, given: unknown[]): void {
  const { inputs, label } = callable
  const args = inputs.map(({ role }, index) => {
    const value = given[index]
    if (role === 'ready' && value != null && typeof value !== 'function')
      throw wrongType(`${label}: argument "callback"`, 'a function', value)
    if (role !== 'cancellable' || !(value instanceof AbortSignal)) return value
    if (value.aborted && callable.finish && typeof given.at(-1) !== 'function')
      throw new AbortError(value)
    return null
  })
  callWith(addon.checkArguments, planOf(callable), receiver, args)
}

/** How to make a call; undefined if the invoker alone will do. */
export function formOf(callable: Callable): Run | undefined {
  const { id, inputs, finish, label, noPromise } = callable
  const overridden = (form: Run): Run =>
    withOverrides(
      [id],
      label,
      withHold(callable, withOwnership(callable, form)),
      (receiver, args) => checkArguments(callable, receiver, args),
    )
  if (inputs.every(({ role }) => role === 'value' || role === 'buffer')) {
    const isPlain = !needsOwnership(callable) && !storesBytes(callable) && !callable.hold
    if (isPlain && !isOverridden(id)) return undefined
    const plan = planOf(callable)
    const invoke: Run = (receiver, args) => callWith(addon.invoke, plan, receiver, args)
    return overridden(withStoredBytes(callable, invoke))
  }
  const prepare = preparationOf(callable)
  const ready = inputs.findIndex(({ role }) => role === 'ready')
  const direct = overridden(directForm(callable, prepare, ready))
  if (ready < 0 || correctionFor(id)?.noPromise) return direct
  const refuse = (): never => {
    throw new TypeError(`${label} needs a callback: ${noPromise ?? ''}`)
  }
  const promised = finish ? overridden(promiseForm(callable, prepare, ready)) : refuse
  return (receiver, args) => {
    if (typeof args[ready] === 'function') return direct(receiver, args)
    try {
      return promised(receiver, args)
    } catch (error) {
      return Promise.reject(error)
    }
  }
}
