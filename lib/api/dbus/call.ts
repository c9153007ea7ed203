/** One method call. */
import { type GLib, Gio } from '#namespaces'
import { flushBeforeExit } from '../../overrides/gio/dbus/closing'
import { AbortError, AbortLink } from '../../runtime'
import { startCall } from '../../seam'
import { type OptionKinds, outOfRange } from '../../support'
import { BodyType, type Outgoing, outgoing, unpacker } from './body'
import { closeListWhenSent, takeDescriptors } from './descriptors'
import { errorOfCall } from './errors'

/** Options of a call. */
export interface CallOptions {
  /** Stops the wait for the reply, with an `AbortError`. The service is not told. */
  signal?: AbortSignal
  /** In milliseconds, or `Infinity`. 25,000 by default. */
  timeout?: number
  /** Whether the bus may start the service for this call. The default is true. */
  autoStart?: boolean
  /** Whether the service may ask the user for authorization. The default is false. */
  interactive?: boolean
}

export const CALL_OPTIONS: OptionKinds<CallOptions> = {
  signal: 'AbortSignal',
  timeout: 'number',
  autoStart: 'boolean',
  interactive: 'boolean',
}

/** An object on a bus. A connection to a peer has no bus names. */
export interface Remote {
  bus: Gio.DBusConnection
  busName: string | null
  objectPath: string
}

export interface Method {
  interfaceName: string
  name: string
  /** What errors call it. */
  label: string
  inputs: BodyType
  outputs: BodyType
  unpackVariants?: boolean
}

export function methodOf(
  interfaceName: string,
  name: string,
  inputs: string[],
  outputs: string[],
): Method {
  return {
    interfaceName,
    name,
    label: `${interfaceName}.${name}`,
    inputs: BodyType.of(...inputs),
    outputs: BodyType.of(...outputs),
  }
}

const GDBUS_DEFAULT_TIMEOUT = -1
const GDBUS_NO_TIMEOUT = 2 ** 31 - 1

export function timeoutOf({ timeout }: CallOptions, subject: string): number {
  if (timeout === undefined) return GDBUS_DEFAULT_TIMEOUT
  if (timeout >= 0) return Math.min(Math.ceil(timeout), GDBUS_NO_TIMEOUT)
  throw outOfRange(`${subject}: option "timeout"`, 'milliseconds from 0, or Infinity', timeout)
}

export function flagsOf({ autoStart, interactive }: CallOptions): Gio.DBusCallFlags {
  const flags = Gio.DBusCallFlags
  return (
    (autoStart === false ? flags.NO_AUTO_START : flags.NONE) |
    (interactive ? flags.ALLOW_INTERACTIVE_AUTHORIZATION : flags.NONE)
  )
}

/** Resolves with the values of the reply, whose descriptors belong to the caller. */
export async function callMethod(
  { bus, busName, objectPath }: Remote,
  { interfaceName, name, label, inputs, outputs, unpackVariants = false }: Method,
  args: unknown[],
  options: CallOptions,
): Promise<unknown[]> {
  const { signal } = options
  const timeout = timeoutOf(options, label)
  if (signal?.aborted) throw new AbortError(signal)
  const subject = `${label}: arguments`
  const link = signal && AbortLink.acquire(signal)
  let sent: Gio.UnixFDList | undefined
  let received: Gio.UnixFDList | null = null
  const attach = (body: GLib.Variant): Outgoing => {
    const attached = outgoing(bus, body, subject)
    sent = attached[1]
    return attached
  }
  flushBeforeExit(bus)
  try {
    const outcome = await new Promise<Error | unknown[] | GLib.Variant>((resolve) => {
      startCall(
        bus,
        busName,
        objectPath,
        interfaceName,
        name,
        inputs.text,
        args,
        subject,
        attach,
        outputs.text,
        unpackVariants,
        flagsOf(options),
        timeout,
        link?.cancellable,
        (outcome, list = null) => {
          received = list
          resolve(outcome)
        },
      )
      // Close our copies without awaiting the reply: the service may wait for a pipe to end.
      if (sent) closeListWhenSent(bus, sent)
    })
    if (Array.isArray(outcome)) return outcome
    // Make the error after the await, so that its stack shows the callers.
    if (outcome instanceof Error)
      throw signal?.aborted ? new AbortError(signal) : errorOfCall(outcome, label, bus)
    return unpacker(unpackVariants)(takeDescriptors(outcome, received))
  } finally {
    link?.release()
  }
}

export const DAEMON = 'org.freedesktop.DBus'
export const DAEMON_PATH = '/org/freedesktop/DBus'

/** Calls a method of the bus itself that has one result. */
export async function callDaemon(
  bus: Gio.DBusConnection,
  method: Method,
  args: unknown[],
): Promise<unknown> {
  const daemon = { bus, busName: DAEMON, objectPath: DAEMON_PATH }
  return (await callMethod(daemon, method, args, {}))[0]
}
