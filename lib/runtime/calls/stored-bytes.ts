/** Has V8 told of the bytes that a call stores in a value, where no getter gives their size. */
import type { Callable } from '../../model/callable'
import { correctionFor } from '../../model/corrections'
import { weigh } from '../../seam/native-memory'
import type { Run } from '../override'

export function storesBytes({ id }: Callable): boolean {
  return correctionFor(id)?.storesBytes ?? false
}

/** A `GLib.Bytes` counts for nothing here: it is shared, and was counted when it was made. */
function bytesIn(value: unknown): number {
  return value instanceof Uint8Array || typeof value === 'string' ? value.length : 0
}

/** Adds the bytes that a call stores to the size of its receiver, or else of its result. */
export function withStoredBytes(callable: Callable, run: Run): Run {
  if (!storesBytes(callable)) return run
  return (receiver, args) => {
    const result = run(receiver, args)
    const bytes = args.reduce((sum: number, value) => sum + bytesIn(value), 0)
    weigh(callable.receiver ? receiver : result, bytes)
    return result
  }
}
