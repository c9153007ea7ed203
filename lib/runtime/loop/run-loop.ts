/** Calls of C functions that run GLib's loop themselves. Node goes on working inside them. */
import { planOf } from '../calls/plan'
import type { Callable } from '../../model/callable'
import { addon } from '../../seam/addon'
import { withWrappedImmediates } from '../../seam/node-queues'
import { callWith } from '../../seam/wrappers'

/**
 * Keeps timers firing in a loop that is run from a timer's callback. There, Node arms libuv only
 * for a delay that no pending timer has; once such a timer fires, all work again.
 */
function rearmTimers(): void {
  for (const delay of [1, 2, 3, 17]) setTimeout(() => undefined, delay).unref()
}

/** Blocks the caller. Inside a promise job, no other promise job can run until it returns. */
export function runLoopNow(callable: Callable, receiver: unknown, args: unknown[]): unknown {
  rearmTimers()
  return withWrappedImmediates(() => callWith(addon.invokeLoop, planOf(callable), receiver, args))
}

/** Starts in the loop's next turn, with no JavaScript on the stack, so promises work as ever. */
export function runLoopLater(
  callable: Callable,
  receiver: unknown,
  args: unknown[],
): Promise<unknown> {
  return new Promise((resolve) => {
    const inputs = callable.inputs.map((_, index) => args[index])
    callWith(addon.invokeLoopLater, planOf(callable), receiver, [...inputs, resolve])
  })
}
