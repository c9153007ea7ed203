/** Calls that start or stop something that keeps the process running, such as a server. */
import type { Callable } from '../../model/callable'
import type { Guard } from '../../support'
import { holdProcess } from '../loop/hold'
import type { Run } from '../override'

const holds = new WeakMap<object, Guard[]>()

/** Takes or releases a hold for the receiver, once the call has succeeded. */
export function withHold({ hold }: Callable, run: Run): Run {
  if (!hold) return run
  return (receiver, args) => {
    const result = run(receiver, args)
    const own = holds.get(receiver as object) ?? []
    holds.set(receiver as object, own)
    if (hold === 'take') own.push(holdProcess(receiver))
    else for (const each of own.splice(hold === 'release' ? -1 : 0)) each.close()
    return result
  }
}
