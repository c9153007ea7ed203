/** The forms of a call that need more than the invoker: checks, signals, callbacks and Promises. */
import { AsyncResource } from 'node:async_hooks'
import { AbortError, GError } from '../errors/gerror'
import { wrongType } from '../errors/misuse'
import { type Callable, isNamed } from '../model/callable'
import { exceptionFor } from '../model/exceptions'
import { addon } from '../seam/addon'
import type { AnyFunction } from '../seam/node-gtk'
import { callWith } from '../seam/wrappers'
import { AbortLink } from './cancellation'
import { checksFor } from './checks'
import { planOf } from './plan'

/** Keeps the caller's AsyncLocalStorage for a callback that comes later. */
function inCallersContext(callback: AnyFunction): AnyFunction {
  const resource = new AsyncResource('GLibCallback')
  return (...args) => resource.runInAsyncScope(callback, undefined, ...args)
}

/** `origin` has a heading and a frame of ours above the caller's. */
function withCallersStack(error: Error, origin: Error | undefined): Error {
  const stack: unknown = origin?.stack
  if (typeof stack === 'string')
    error.stack = `${error.name}: ${error.message}${stack.replace(/^.*(\n.*)?/, '')}`
  return error
}

function translate<T>(error: T, link: AbortLink | undefined): T | AbortError {
  return link?.signal.aborted && error instanceof GError ? new AbortError(link.signal) : error
}

type Form = (receiver: unknown, args: unknown[]) => unknown
/** Readies the arguments in place. */
type Preparation = (receiver: unknown, args: unknown[]) => AbortLink | undefined

function preparationOf({ id, inputs }: Callable): Preparation {
  const checks = checksFor(id)
  const cancellable = inputs.findIndex(({ role }) => role === 'cancellable')
  const isOperation = inputs.some(({ role }) => role === 'ready')
  const later = inputs.flatMap(({ role, scope = 'call' }, index) =>
    role === 'callback' && (isOperation || scope !== 'call') ? index : [],
  )
  return (receiver, args) => {
    for (const check of checks) check(receiver, args)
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
function directForm(callable: Callable, prepare: Preparation, ready: number): Form {
  const plan = planOf(callable)
  const makesSource = isNamed(callable.returns.type, 'GLib.Source')
  return (receiver, args) => {
    let link = prepare(receiver, args)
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

function promiseForm(callable: Callable, prepare: Preparation, ready: number): Form {
  const plan = planOf(callable)
  return (receiver, args) => {
    let origin: Error | undefined = undefined
    const promise = new Promise((resolve, reject) => {
      if (args[ready] != null)
        throw wrongType(`${callable.label}: argument "callback"`, 'a function', args[ready])
      const link = prepare(receiver, args)
      // V8 takes a function that is written straight into a property for long-lived. All that it
      // can reach, the inputs and the result too, would then wait for a full collection.
      const settle = (error: Error | undefined, outputs: unknown): void => {
        link?.release()
        if (error) reject(withCallersStack(translate(error, link), origin))
        else resolve(outputs)
      }
      args[ready] = settle
      try {
        if (link?.signal.aborted) throw new AbortError(link.signal)
        callWith(addon.invokeAndFinish, plan, receiver, args)
      } catch (error) {
        link?.release()
        throw error
      }
    })
    // Dearer than starting the operation, so it is done while a worker thread wakes up.
    origin = new Error()
    return promise
  }
}

/** How to make a call; undefined if the invoker alone will do. */
export function formOf(callable: Callable): Form | undefined {
  const { id, inputs, finish, label, noPromise } = callable
  if (
    checksFor(id).length === 0 &&
    inputs.every(({ role }) => role === 'value' || role === 'buffer')
  ) {
    return undefined
  }
  const prepare = preparationOf(callable)
  const ready = inputs.findIndex(({ role }) => role === 'ready')
  const direct = directForm(callable, prepare, ready)
  if (ready < 0 || exceptionFor(id)?.noPromise) return direct
  const refuse = (): Promise<never> =>
    Promise.reject(new TypeError(`${label} needs a callback: ${noPromise ?? ''}`))
  const promised = finish ? promiseForm(callable, prepare, ready) : refuse
  return (receiver, args) => (typeof args[ready] === 'function' ? direct : promised)(receiver, args)
}
