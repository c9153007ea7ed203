import { addon } from '../seam/addon'
import { type Guard, guardOf } from './guard'

const held = new Set<unknown[]>()

/** Keeps the process running, and the given objects from the garbage collector, until closed. */
export function holdProcess(...objects: unknown[]): Guard {
  held.add(objects)
  addon.holdProcess(1)
  return guardOf(() => {
    held.delete(objects)
    addon.holdProcess(-1)
  })
}
