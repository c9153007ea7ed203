/** The Promises of async handlers, where C expects an answer at once. */
import { GLib } from '#namespaces'
import { type Override, afterSuccess, canBlock } from '../../../runtime'
import { isThenable } from '../../../support'

/** Runs the loop, with Node in it, until the value has settled. */
export function blockOn(subject: string, value: unknown): unknown {
  if (!isThenable(value)) return value
  if (!canBlock())
    throw new TypeError(
      `${subject} cannot be async when it is called after an await or in an immediate`,
    )
  const loop = GLib.MainLoop.new(null, false)
  let outcome: PromiseSettledResult<unknown> | undefined
  void Promise.allSettled([value]).then(([settled]) => {
    outcome = settled
    loop.quit()
  })
  while (!outcome) loop.run()
  if (outcome.status === 'rejected') throw outcome.reason
  return outcome.value
}

/** Tells `track` of each call of a handler that returns a Promise. */
export function whenAsync<Self>(
  track: (self: Self, pending: Promise<unknown>) => void,
): Override<Self> {
  return afterSuccess((result, { receiver }) => {
    if (isThenable(result)) track(receiver, Promise.resolve(result))
  })
}
