import { movedEntries } from '../../model/moved-entries'
import type { Members } from '../../seam/node-gtk'

/** Gives a namespace the entries that have moved from it to `companion`, under their former names. */
export function defineUnixAliases(module: Members, namespace: string, companion: Members): void {
  for (const { key, formerKey } of movedEntries(namespace)) {
    if (!(key in companion)) continue
    Object.defineProperty(module, formerKey, {
      configurable: true,
      enumerable: true,
      get: (): unknown => companion[key],
      set(value: unknown): void {
        companion[key] = value
      },
    })
  }
}
