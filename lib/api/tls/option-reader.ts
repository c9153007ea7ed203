import { checkedArray } from '../../overrides/gio/sockets/messages'
import { didYouMean, outOfRange, wrongType } from '../../support'
import { type Version, checkedVersion } from './versions'

/** The longest delay of Node's timers. */
const MOST = 2 ** 31 - 1

/** Checks an object of options. A misspelt one is an error, since it may be one that protects. */
export class OptionReader {
  readonly #values: Record<string, unknown>

  constructor(
    readonly label: string,
    options: unknown,
    known: readonly string[],
  ) {
    if (typeof options !== 'object' || options === null || Array.isArray(options))
      throw wrongType(`${label}: the argument`, 'an object of options', options)
    const stray = Object.keys(options).find((name) => !known.includes(name))
    if (stray !== undefined)
      throw new TypeError(`${label}: there is no option "${stray}"${didYouMean(stray, known)}`)
    this.#values = options as Record<string, unknown>
  }

  subject(name: string): string {
    return `${this.label}: "${name}"`
  }

  raw(name: string): unknown {
    return this.#values[name] ?? undefined
  }

  string(name: string): string | undefined {
    const value = this.raw(name)
    if (value === undefined || typeof value === 'string') return value
    throw wrongType(this.subject(name), 'a string', value)
  }

  /** A string that no error shows. */
  secret(name: string): string | undefined {
    const value = this.raw(name)
    if (value === undefined || typeof value === 'string') return value
    throw new TypeError(`${this.subject(name)} must be a string; its type is ${typeof value}`)
  }

  boolean(name: string, fallback: boolean): boolean {
    const value = this.raw(name) ?? fallback
    if (typeof value !== 'boolean') throw wrongType(this.subject(name), 'true or false', value)
    return value
  }

  integer(name: string, fallback: number | undefined, least: number, most = MOST): number {
    const value = this.raw(name) ?? fallback
    const expected = `an integer from ${String(least)} to ${String(most)}`
    if (typeof value !== 'number') throw wrongType(this.subject(name), expected, value)
    if (!Number.isInteger(value) || value < least || value > most)
      throw outOfRange(this.subject(name), expected, value)
    return value
  }

  /** An empty list is refused where it would silently let everyone in, or no one. */
  strings(name: string, { mayBeEmpty = false } = {}): string[] | undefined {
    const value = this.raw(name)
    if (value === undefined) return undefined
    const list = checkedArray(
      this.subject(name),
      value,
      'a string',
      (item) => typeof item === 'string',
    )
    if (list.length === 0 && !mayBeEmpty)
      throw outOfRange(this.subject(name), 'left out, or hold at least one entry', value)
    return list
  }

  version(name: string): Version | undefined {
    const value = this.raw(name)
    return value === undefined ? undefined : checkedVersion(this.subject(name), value)
  }

  signal(): AbortSignal | undefined {
    const value = this.raw('signal')
    if (value === undefined || value instanceof AbortSignal) return value
    throw wrongType(this.subject('signal'), 'an AbortSignal', value)
  }
}
