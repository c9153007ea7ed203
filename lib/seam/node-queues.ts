/** What running Node's loop inside a call needs of Node's private queues of ticks and immediates. */
import { executionAsyncResource } from 'node:async_hooks'
import timers from 'node:timers'
import { addon } from './addon'
import { isHandlingUncaught } from './call-stack'

interface Immediate extends NodeJS.Immediate {
  _idleNext: Immediate | null
  _idlePrev: Immediate | null
}

// Taken now, since a test runner may replace them.
const { setImmediate, clearImmediate } = timers

const { _tickCallback: tick } = process as unknown as { _tickCallback: () => void }
const beneath = Object.getPrototypeOf(tick) as () => void

/**
 * Runs Node's pending ticks and promise jobs. Under --pending-deprecation, Node's function is a
 * wrapper that warns, with the real one as its prototype.
 */
export const runTicks: () => void = beneath === Function.prototype ? tick : beneath

/** Leaves no tick for Node to run by itself before the next immediate. */
function runTicksAfter(immediate: Immediate): void {
  if (immediate._idleNext) while (!addon.callOrRaiseUncaught(runTicks));
}

/** Wraps the immediates on one side of the given one. */
function wrapFrom(start: Immediate, side: '_idleNext' | '_idlePrev'): void {
  for (let next = start[side]; next; next = next[side]) {
    const immediate = next
    const callback = immediate._onImmediate
    immediate._onImmediate = (...args: unknown[]): void => {
      addon.callOrRaiseUncaught(() => void Reflect.apply(callback, immediate, args))
      runTicksAfter(immediate)
    }
  }
}

/** An immediate of ours, which wraps those after it when its turn comes. */
let scout: Immediate | undefined

function queueScout(): void {
  const self = setImmediate(() => {
    queueScout()
    wrapFrom(self, '_idleNext')
    runTicksAfter(self)
  }).unref() as Immediate
  wrapFrom(self, '_idlePrev')
  scout = self
}

/** In a handler of `uncaughtException`, those after an immediate that has thrown wait in a queue apart. */
function wrapInterrupted(): void {
  if (!isHandlingUncaught()) return
  const thrower = executionAsyncResource()
  if ('_onImmediate' in thrower) wrapFrom(thrower as Immediate, '_idleNext')
}

/**
 * Inside one of its callbacks, Node aborts if an immediate throws, or a tick between two of them.
 * While `run` runs, their exceptions go to `uncaughtException` without passing through Node's queue.
 */
export function withWrappedImmediates<T>(run: () => T): T {
  if (scout) return run()
  wrapInterrupted()
  queueScout()
  try {
    return run()
  } finally {
    clearImmediate(scout)
    scout = undefined
  }
}
