import { isRunningMicrotasks } from '../../seam/node-gtk'

/** Only the stack shows it, since ticks also run between two immediates. */
function isAmongImmediates(): boolean {
  const limit = Error.stackTraceLimit
  Reflect.set(Error, 'stackTraceLimit', Infinity)
  const stack: unknown = new Error().stack
  Reflect.set(Error, 'stackTraceLimit', limit)
  return /processImmediate \(node:/.test(String(stack))
}

/**
 * Whether Node's loop can run inside the current call. In a promise job, as an ES module's top level
 * can be, every promise would stop; and Node's queue of immediates breaks if it is entered twice.
 */
export function canBlock(): boolean {
  return !isRunningMicrotasks() && !isAmongImmediates()
}
