import { type InspectOptionsStylized, inspect } from 'node:util'
import { withoutPasswords } from '../../model/secrets'
import { gtypeOfInstance } from '../../seam/wrappers'
import { addMembers } from '../override'

/** Sets what `console.log` shows of a type whose meaning is in no property. */
export function inspectAs<T>(
  type: string,
  contents: (value: T) => unknown,
  detail?: (value: T) => string,
): void {
  addMembers<T>(type, {
    [inspect.custom](depth: number | null, options: InspectOptionsStylized): unknown {
      if (!gtypeOfInstance(this)) return this
      const label = detail ? `${type}<${detail(this)}>` : type
      const shown = contents(this)
      const safe = typeof shown === 'string' && !detail ? withoutPasswords(shown) : shown
      return `${label} ${inspect(safe, { ...options, depth })}`
    },
  })
}
