/** The ways in which a call fails, and how an error crosses the bus. */
import { Gio } from '#namespaces'
import { ERROR_NAME, checkName, isName } from '../../overrides/gio/dbus/name-rules'
import { GError } from '../../runtime'
import { likelyCauseOfLoss } from '../../seam'

export const FAILED = 'org.freedesktop.DBus.Error.Failed'
export const INVALID_ARGS = 'org.freedesktop.DBus.Error.InvalidArgs'

/** How GDBus carries an error's name inside a GError. */
const REMOTE = /^GDBus\.Error:([^:\s]+): /

function nameErrors(prototype: Error, value: string): void {
  Object.defineProperty(prototype, 'name', { value, writable: true, configurable: true })
}

/**
 * An error reply. Thrown in an exported method, it becomes one. `domain` and `code` are those that
 * GDBus gives the name, such as `Gio.DBusError.SERVICE_UNKNOWN`.
 *
 * @example
 * throw new DBusError('org.example.Error.Busy', 'Try again later')
 */
export class DBusError extends GError {
  /** The error's name on the bus, such as `org.freedesktop.DBus.Error.UnknownMethod`. */
  readonly remoteName: string

  constructor(remoteName: string, message = '', options?: ErrorOptions) {
    checkName(ERROR_NAME, remoteName, 'new DBusError: argument "remoteName"')
    const { domain, code } = Gio.dbusErrorNewForDbusError(remoteName, '')
    super(domain, code, message, options)
    this.remoteName = remoteName
  }

  static {
    nameErrors(this.prototype, 'DBusError')
  }
}

/** No reply came in time. The method may still be running. It is also Gio's `TIMED_OUT`. */
export class TimeoutError extends GError {
  constructor(message: string) {
    super(Gio.IOErrorEnum, Gio.IOErrorEnum.TIMED_OUT, message)
  }

  static {
    nameErrors(this.prototype, 'TimeoutError')
  }
}

/** The connection to the bus was lost or closed. It is also Gio's `CLOSED`. */
export class BusClosedError extends GError {
  constructor(subject: string) {
    super(Gio.IOErrorEnum, Gio.IOErrorEnum.CLOSED, `${subject}: the bus connection is closed`)
  }

  static {
    nameErrors(this.prototype, 'BusClosedError')
  }
}

/** Names what was sent that may have made the bus drop the connection, if anything was. */
export function lossOf(bus: Gio.DBusConnection, subject: string): BusClosedError {
  const error = new BusClosedError(subject)
  const cause = likelyCauseOfLoss(bus)
  if (cause) error.message += `; ${cause}`
  Error.captureStackTrace(error, lossOf)
  return error
}

function classify(error: GError, subject: string, bus: Gio.DBusConnection): GError {
  const [prefix, remoteName] = REMOTE.exec(error.message) ?? []
  if (prefix && isName(ERROR_NAME, remoteName))
    return new DBusError(remoteName, error.message.slice(prefix.length))
  if (error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.TIMED_OUT))
    return new TimeoutError(`${subject}: no reply came within the timeout`)
  // A bus that drops us in the middle of a message fails the write.
  const { CLOSED, BROKEN_PIPE } = Gio.IOErrorEnum
  return [CLOSED, BROKEN_PIPE].some((code) => error.matches(Gio.IOErrorEnum, code))
    ? lossOf(bus, subject)
    : error
}

/** Turns what GDBus gives for a failed call into one of the classes above. */
export function errorOfCall(error: unknown, subject: string, bus: Gio.DBusConnection): unknown {
  if (!(error instanceof GError)) return error
  const classified = classify(error, subject, bus)
  Error.captureStackTrace(classified, errorOfCall)
  return classified
}

function nameOf(thrown: unknown): string {
  if (!(thrown instanceof GError)) return FAILED
  const name = thrown instanceof DBusError ? thrown.remoteName : Gio.dbusErrorEncodeGerror(thrown)
  return isName(ERROR_NAME, name) ? name : FAILED
}

const STACK_FRAME = /\n[ \t]+at .*/g
const LONGEST_MESSAGE = 1 << 16

/** The reply for whatever a method threw. It has no stack frames, even if the message quotes some. */
export function errorReply(thrown: unknown): [name: string, message: string] {
  try {
    const message = thrown instanceof Error ? thrown.message : thrown
    if (typeof message === 'string') {
      const text = message.slice(0, LONGEST_MESSAGE).replace(STACK_FRAME, '')
      return [nameOf(thrown), text.replaceAll('\0', '\uFFFD')]
    }
  } catch {
    // Reading the error threw. The caller still gets a reply.
  }
  return [FAILED, 'The method failed']
}
