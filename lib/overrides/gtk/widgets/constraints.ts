/** A constraint points to its target and its source, without a reference to either. */
import { type Override, afterSuccess, getProperty } from '../../../runtime'

const held = new WeakMap<object, Set<unknown>>()

export const MAKES_CONSTRAINT: Override = afterSuccess((result) => {
  const ends = ['target', 'source'].map((name) => getProperty(result, name))
  held.set(result as object, new Set(ends))
})

/** For the widget whose layout has the constraint: holding that would keep both for good. */
export function letGoOf(constraint: unknown, widget: unknown): void {
  held.get(constraint as object)?.delete(widget)
}
