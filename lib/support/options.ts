import { didYouMean } from './nearest-name'
import { typeNameOf, wrongType } from './misuse'

/** Checks that a value is an object of plain data. */
export function recordOf(value: unknown, subject: string): Partial<Record<string, unknown>> {
  const isRecord = typeof value === 'object' && value !== null && !(Symbol.iterator in value)
  // Gio's own methods take a signal bare, so it is easily given in place of `{ signal }`.
  if (!isRecord || value instanceof AbortSignal || typeNameOf(value))
    throw wrongType(subject, 'a plain object', value)
  return value
}

/** Checks that a value is an object with none but the given fields, so that no typo passes. */
export function fieldsOf<Name extends string>(
  value: unknown,
  names: readonly Name[],
  subject: string,
): Partial<Record<Name, unknown>> {
  const record = recordOf(value, subject)
  const unknown = Object.keys(record).find((key) => !names.some((name) => name === key))
  if (unknown === undefined) return record
  const advice = didYouMean(unknown, names) || `; it takes ${names.join(', ')}`
  throw new TypeError(`${subject} has the unknown field "${unknown}"${advice}`)
}
