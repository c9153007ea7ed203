import { addAbortListener } from 'node:events'
import { type Guard, guardOf } from './disposable'

/**
 * Calls the listener when the signal aborts, or at once if it has. Unlike with `addEventListener`,
 * another listener's `stopImmediatePropagation` cannot prevent that.
 */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: (signal: AbortSignal) => void,
): Guard {
  let listening: Disposable | undefined
  if (signal?.aborted) listener(signal)
  else if (signal) listening = addAbortListener(signal, () => listener(signal))
  return guardOf(() => listening?.[Symbol.dispose]())
}
