import { addon } from '../../seam/addon'
import { type Guard, guardOf } from '../../support'

const held = new Set<unknown[]>()
/** Only the first hold and last release call the addon, since some code holds for each message. */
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
