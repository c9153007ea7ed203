import { didYouMean } from './nearest-name'
import { checkedArray, outOfRange, typeNameOf, wrongType } from './misuse'

/** Checks that a value is an object of plain data. */
export function recordOf(value: unknown, subject: string): Partial<Record<string, unknown>> {
  const isRecord = typeof value === 'object' && value !== null && !(Symbol.iterator in value)
  // Gio's own methods take a signal bare, so it is easily given in place of `{ signal }`.
  if (!isRecord || value instanceof AbortSignal || typeNameOf(value))
    throw wrongType(subject, 'a plain object', value)
  return value
}

function checkKeys(record: object, names: readonly string[], complaint: string): void {
  const unknown = Object.keys(record).find((key) => !names.includes(key))
  if (unknown === undefined) return
  const advice = didYouMean(unknown, names) || `; it has ${names.join(', ')}`
  throw new TypeError(`${complaint} "${unknown}"${advice}`)
}

/** Checks that a value is an object with none but the given fields, so that no typo passes. */
export function fieldsOf<Name extends string>(
  value: unknown,
  names: readonly Name[],
  subject: string,
): Partial<Record<Name, unknown>> {
  const record = recordOf(value, subject)
  checkKeys(record, names, `${subject} has the unknown field`)
  return record
}

const KINDS = {
  boolean: ['true or false', (value: unknown) => typeof value === 'boolean'],
  number: ['a number', (value: unknown) => typeof value === 'number'],
  string: ['a string', (value: unknown) => typeof value === 'string'],
  function: ['a function', (value: unknown) => typeof value === 'function'],
  array: ['an array', (value: unknown) => Array.isArray(value)],
  AbortSignal: ['an AbortSignal', (value: unknown) => value instanceof AbortSignal],
} as const

type Kind = keyof typeof KINDS
type ValueOf<K extends Kind> = (typeof KINDS)[K][1] extends (value: unknown) => value is infer T
  ? T
  : never
export type OptionKinds<Options> = Record<keyof Options, Kind>

/**
 * Reads a function's options. An unknown one is an error, and `null` counts as left out. With
 * `asFields` they must be plain data, as for `fieldsOf`, and errors say `options.name`.
 */
export class OptionReader {
  readonly #values: object
  readonly #asFields: boolean

  constructor(
    readonly label: string,
    given: unknown,
    names: readonly string[],
    { asFields = false } = {},
  ) {
    this.#asFields = asFields
    if (asFields) fieldsOf(given, names, `${label}: options`)
    if (typeof given !== 'object' || !given || Array.isArray(given) || given instanceof AbortSignal)
      throw wrongType(`${label}: options`, 'a plain object, such as { signal }', given)
    checkKeys(given, names, `${label} has no option`)
    this.#values = given
  }

  subject(name: string): string {
    return `${this.label}: ${this.#asFields ? `options.${name}` : `option "${name}"`}`
  }

  raw(name: string): unknown {
    return Reflect.get(this.#values, name) ?? undefined
  }

  get<K extends Kind>(name: string, kind: K): ValueOf<K> | undefined {
    const value = this.raw(name)
    const [expected, test] = KINDS[kind]
    if (value === undefined || test(value)) return value as ValueOf<K> | undefined
    throw wrongType(this.subject(name), expected, value)
  }

  signal(): AbortSignal | undefined {
    return this.get('signal', 'AbortSignal')
  }

  /** A string that no error shows. */
  secret(name: string): string | undefined {
    const value = this.raw(name)
    if (value === undefined || typeof value === 'string') return value
    throw new TypeError(`${this.subject(name)} must be a string; its type is ${typeof value}`)
  }

  /** By default, `most` is the longest delay of Node's timers. */
  integer(name: string, fallback: number | undefined, least: number, most = 2 ** 31 - 1): number {
    const value = this.raw(name) ?? fallback
    const expected = `an integer from ${least} to ${most}`
    if (typeof value !== 'number') throw wrongType(this.subject(name), expected, value)
    if (!Number.isInteger(value) || value < least || value > most)
      throw outOfRange(this.subject(name), expected, value)
    return value
  }

  /** An empty list is refused by default, since it would silently allow everything, or nothing. */
  strings(name: string, { mayBeEmpty = false } = {}): string[] | undefined {
    const value = this.raw(name)
    if (value === undefined) return undefined
    const list = checkedArray(this.subject(name), value, ...KINDS.string)
    if (list.length === 0 && !mayBeEmpty)
      throw outOfRange(this.subject(name), 'left out, or hold at least one entry', value)
    return list
  }
}

/** Checks all options at once. Returns the same object, or a copy in which no option is `null`. */
export function readOptions<Options extends object>(
  given: Options,
  kinds: OptionKinds<NoInfer<Options>>,
  label: string,
  { asFields = false } = {},
): Options {
  const reader = new OptionReader(label, given, Object.keys(kinds), { asFields })
  const values = Object.entries<Kind>(kinds).map(([name, kind]) => [name, reader.get(name, kind)])
  return Object.values(given).includes(null) ? (Object.fromEntries(values) as Options) : given
}
