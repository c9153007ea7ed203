import { addon } from '../../seam/addon'
import { type Guard, guardOf } from '../../support'

const held = new Set<unknown[]>()
/** Counted here, since some hold for every message, and a call into the addon costs more. */
let count = 0

/** Keeps the process running, and the given objects from the garbage collector, until closed. */
export function holdProcess(...objects: unknown[]): Guard {
  if (objects.length > 0) held.add(objects)
  if (count++ === 0) addon.holdProcess(1)
  return guardOf(() => {
    if (objects.length > 0) held.delete(objects)
    if (--count === 0) addon.holdProcess(-1)
  })
}
