import { inspect, types } from 'node:util'

/** The type's name if the value is an instance of a GType. The bootstrap supplies it. */
export let typeNameOf = (_value: unknown): string | undefined => undefined

export function nameInstancesWith(namer: typeof typeNameOf): void {
  typeNameOf = namer
}

function describeValue(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  // A native function sees this in place of a missing receiver.
  if (value === globalThis) return 'undefined'
  const type = typeNameOf(value)
  if (type !== undefined) return `an instance of ${type}`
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

/** Copies an array, whose every element must pass the test. */
export function checkedArray<T>(
  subject: string,
  value: unknown,
  element: string,
  test: (item: unknown) => item is T,
): T[] {
  if (!Array.isArray(value)) throw wrongType(subject, 'an array', value)
  return Array.from(value, (item: unknown, index) => {
    if (!test(item)) throw wrongType(`${subject}[${index}]`, element, item)
    return item
  })
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/** What was thrown, or an Error with its text. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error || types.isNativeError(thrown) ? thrown : new Error(String(thrown))
}
