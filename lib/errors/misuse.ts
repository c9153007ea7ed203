import { inspect } from 'node:util'
import { addon } from '../seam/addon'
import { gtypeOfInstance } from '../seam/wrappers'

function describeValue(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  // A native function sees this in place of a missing receiver.
  if (value === globalThis) return 'undefined'
  const gtype = gtypeOfInstance(value)
  if (gtype) {
    const [own = (value as object).constructor.name, ...interfaces] = addon.namesOfGType(gtype)
    return `an instance of ${own === 'GObject.Object' ? (interfaces[0] ?? own) : own}`
  }
  const limits = { depth: 0, maxArrayLength: 4, maxStringLength: 60, breakLength: Infinity }
  const text = inspect(value, { ...limits, customInspect: false })
  return text.length > 100 ? `${text.slice(0, 100)}…` : text
}

/** "`subject` must be `expected`; got ..." */
export function wrongType(subject: string, expected: string, given: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}; got ${describeValue(given)}`)
}

/** As `wrongType`, for a value of the right type. */
export function outOfRange(subject: string, expected: string, given: unknown): RangeError {
  return new RangeError(`${subject} must be ${expected}; got ${describeValue(given)}`)
}

addon.setHooks({ makeMisuse: (range, ...details) => (range ? outOfRange : wrongType)(...details) })
