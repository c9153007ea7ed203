/** What features attach to the ids of the model, and the loading of a feature when one is needed. */
import { formerId } from '../model/unix-names'

export interface Feature {
  /** The beginnings of all the ids that it attaches to. */
  prefixes: string[]
  load(): unknown
}

const waiting = new Set<Feature>()
const served = new Set<string>()

/** Loads the features that attach to an id. One that fails, for want of stack say, waits on. */
export function loadFeaturesFor(id: string): void {
  if (served.has(id)) return
  const former = formerId(id)
  for (const feature of waiting) {
    if (!feature.prefixes.some((prefix) => former.startsWith(prefix))) continue
    waiting.delete(feature)
    try {
      feature.load()
    } catch (error) {
      waiting.add(feature)
      throw error
    }
  }
  served.add(id)
}

/** Has each feature load before one of its ids is first looked up, or now if that has happened. */
export function loadOnDemand(features: Feature[]): void {
  for (const feature of features) waiting.add(feature)
  const earlier = [...served]
  served.clear()
  for (const id of earlier) loadFeaturesFor(id)
}

export class Registry<T> {
  readonly #entries = new Map<string, T[]>()

  add(id: string, entry: T): void {
    const key = formerId(id)
    this.#entries.set(key, [...(this.#entries.get(key) ?? []), entry])
  }

  get(id: string): T[] {
    loadFeaturesFor(id)
    return this.#entries.get(formerId(id)) ?? []
  }
}
