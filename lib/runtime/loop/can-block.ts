import { isCalledFrom, isHandlingUncaught } from '../../seam/call-stack'
import { isRunningMicrotasks } from '../../seam/node-gtk'

/**
 * Whether Node's loop can run inside the current call. In a promise job, as an ES module's top level
 * can be, every promise would stop; and Node's queue of immediates breaks if it is entered twice.
 * Only the stack shows the latter, since ticks also run between two immediates.
 */
export function canBlock(): boolean {
  return !isRunningMicrotasks() && !isCalledFrom(/^node:internal\/timers processImmediate$/m)
}

/**
 * Whether a blocking run here could crash Node. More data on an HTTP connection would enter its parser
 * a second time, and Node 26 aborts on an uncaught exception while it handles another.
 */
export function isRiskyToBlock(): boolean {
  return isCalledFrom(/^node:\S*http\S* parserOn/m) || isHandlingUncaught()
}
