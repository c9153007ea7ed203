/** Initialises a library when the program uses it without having done so. */
import { withOverrides } from '../override'

const ready = new Set<string>()
const waiting = new Map<string, (() => void)[]>()

/** For the override of a library's `init`, once that has succeeded. */
export function markInitialised(library: string): void {
  ready.add(library)
  for (const action of waiting.get(library)?.splice(0) ?? []) action()
}

export function whenInitialised(library: string, action: () => void): void {
  if (ready.has(library)) action()
  else waiting.set(library, [...(waiting.get(library) ?? []), action])
}

/** Runs the override `need Library.init`, which initialises it or throws in the name of `label`. */
export function ensureInitialised(library: string | undefined, label: string): void {
  if (library === undefined || ready.has(library)) return
  withOverrides([`need ${library}.init`], label, () => undefined)(undefined, [])
  markInitialised(library)
}
