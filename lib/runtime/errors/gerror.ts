import { errorEnumOf } from '../../model/repository'

/** An enum of error codes, such as `Gio.IOErrorEnum`, or the name of its domain. */
export type ErrorDomain = string | object

const IO_DOMAIN = 'g-io-error-quark'
const IO_FAILED = 0
const IO_NOT_SUPPORTED = 15
const IO_CANCELLED = 19

const domains = new WeakMap<object, string>()

export function registerErrorEnum(codes: object, domain: string): void {
  domains.set(codes, domain)
}

function domainName(domain: ErrorDomain): string {
  const name = typeof domain === 'string' ? domain : domains.get(domain)
  if (name === undefined) {
    throw new TypeError(
      'An error domain must be an error enum, such as Gio.IOErrorEnum, or its name',
    )
  }
  return name
}

function nameOfCode(domain: string, code: number): string | undefined {
  const codes = errorEnumOf(domain)
  if (codes?.kind !== 'enum') return undefined
  return codes.members.find(({ value }) => value === code)?.name.toUpperCase()
}

/**
 * An error from GLib, or for it: one thrown in a virtual method becomes C's error.
 *
 * @example
 * if (error instanceof GError && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND)) ...
 */
export class GError extends Error {
  /** The name of the domain's quark, such as `g-io-error-quark`. */
  readonly domain: string
  readonly code: number
  /** The code's name in its enum, such as `NOT_FOUND`; undefined if no loaded namespace has it. */
  readonly codeName: string | undefined

  constructor(domain: ErrorDomain, code: number, message: string, options?: ErrorOptions) {
    super(message, options)
    if ((code | 0) !== code)
      throw new TypeError(`An error code must be a 32-bit integer; got ${String(code)}`)
    this.domain = domainName(domain)
    this.code = code
    this.codeName = nameOfCode(this.domain, code)
  }

  /** Whether the error is of this domain and, if one is given, has this code. */
  matches(domain: ErrorDomain, code?: number): boolean {
    return this.domain === domainName(domain) && (code === undefined || code === this.code)
  }

  static {
    Object.defineProperty(this.prototype, 'name', {
      value: 'GError',
      writable: true,
      configurable: true,
    })
  }
}

/** Gio's `NOT_SUPPORTED`, for code that lies beneath the namespaces. */
export function notSupported(message: string): GError {
  return new GError(IO_DOMAIN, IO_NOT_SUPPORTED, message)
}

/** What an aborted call ends in. It is also Gio's `CANCELLED`. */
export class AbortError extends GError {
  constructor(signal: AbortSignal) {
    super(IO_DOMAIN, IO_CANCELLED, 'The operation was aborted', { cause: signal.reason })
  }

  static {
    Object.defineProperty(this.prototype, 'name', {
      value: 'AbortError',
      writable: true,
      configurable: true,
    })
  }
}

/** C keeps only the text of what a callback threw. When that comes back, the original is its cause. */
let lastThrown: { message: string; cause: unknown } | undefined

export function makeError(domain: string, code: number, message: string): GError {
  const original = lastThrown?.message === message ? { cause: lastThrown.cause } : undefined
  if (original) lastThrown = undefined
  return new GError(domain, code, message, original)
}

/** A GError's parts for C. With `any`, every other value becomes one too. */
export function readError(value: unknown, any: boolean): [string, number, string] | undefined {
  if (value instanceof GError) return [value.domain, value.code, value.message]
  if (!any) return undefined
  const message =
    value instanceof Error ? value.message : typeof value === 'string' ? value : 'Failed'
  lastThrown = { message, cause: value }
  const isAbort = value instanceof Error && value.name === 'AbortError'
  return [IO_DOMAIN, isAbort ? IO_CANCELLED : IO_FAILED, message]
}
