import { isRunningMicrotasks } from '../../seam/node-gtk'

/** Whether Node is running its immediates. Only the stack shows it: ticks run between them too. */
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
