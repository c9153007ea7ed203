import { isCalledFrom } from '../../seam/call-stack'
import { isRunningMicrotasks } from '../../seam/node-gtk'

/**
 * Whether Node's loop can run inside the current call. In a promise job, as an ES module's top level
 * can be, every promise would stop; and Node's queue of immediates breaks if it is entered twice.
 * Only the stack shows the latter, since ticks also run between two immediates.
 */
export function canBlock(): boolean {
  return !isRunningMicrotasks() && !isCalledFrom(/^node:internal\/timers processImmediate$/)
}

/** Node's loop would enter the parser a second time if more came on its connection. */
export function isInHttpParser(): boolean {
  return isCalledFrom(/^node:_http_common parserOn/)
}
