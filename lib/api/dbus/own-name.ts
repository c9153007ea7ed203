/** Owning a name. Gio.busOwnName cannot tell a name that is taken from one that is forbidden. */
import { Gio } from '#namespaces'
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { holdWhileOpen } from '../../overrides/gio/dbus/holds'
import { WELL_KNOWN_NAME, checkName } from '../../overrides/gio/dbus/name-rules'
import { type OptionKinds, closeAll, readOptions } from '../../support'
import { BodyType } from './body'
import { DAEMON, DAEMON_PATH, callDaemon, methodOf } from './call'
import { BusClosedError, DBusError } from './errors'
import { checkBus } from './check-arguments'
import { subscribe } from './subscribe'

/** Why a name was lost: another connection took it, or this one closed. */
export type NameLoss = 'replaced' | 'disconnected'

/** Options of {@link ownName}. */
export interface OwnNameOptions {
  /** Takes the name from an owner that allows it. */
  replace?: boolean
  /** Lets another connection take the name. */
  allowReplacement?: boolean
  /** Called when the name is lost, but not after `close()`. */
  onLost?: (reason: NameLoss) => void
}

/** A name on the bus. It keeps the process running until it is lost or closed. */
export interface OwnedName extends Disposable, AsyncDisposable {
  readonly name: string
  /** False once the name is lost or closed. */
  readonly owned: boolean
  /** Resolves when the name is lost; never after `close()`. */
  readonly lost: Promise<NameLoss>
  /** Releases the name, and resolves when the bus has done so. */
  close(): Promise<void>
}

const OPTIONS: OptionKinds<OwnNameOptions> = {
  replace: 'boolean',
  allowReplacement: 'boolean',
  onLost: 'function',
}

const REQUEST_NAME = methodOf(DAEMON, 'RequestName', ['s', 'u'], ['u'])
const RELEASE_NAME = methodOf(DAEMON, 'ReleaseName', ['s'], ['u'])
const PRIMARY_OWNER = 1
const ALREADY_OWNER = 4

async function request(
  bus: Gio.DBusConnection,
  name: string,
  options: OwnNameOptions,
): Promise<void> {
  const { ALLOW_REPLACEMENT, REPLACE, DO_NOT_QUEUE } = Gio.BusNameOwnerFlags
  const flags =
    DO_NOT_QUEUE |
    (options.replace ? REPLACE : 0) |
    (options.allowReplacement ? ALLOW_REPLACEMENT : 0)
  const answer = await callDaemon(bus, REQUEST_NAME, [name, flags])
  if (answer === PRIMARY_OWNER) return
  const owner = answer === ALREADY_OWNER ? 'this' : 'another'
  throw new DBusError(
    'org.freedesktop.DBus.Error.AddressInUse',
    `The name ${name} is taken: ${owner} connection owns it`,
  )
}

/**
 * Takes a well-known name. Export objects first, so that they are there when callers see the name.
 * Rejects with a `DBusError` if the name is taken (`ADDRESS_IN_USE`) or forbidden (`ACCESS_DENIED`).
 *
 * @example
 * await using name = await ownName(bus, 'org.example.App')
 */
export async function ownName(
  bus: Gio.DBusConnection,
  name: string,
  options: OwnNameOptions = {},
): Promise<OwnedName> {
  checkBus(bus, 'ownName')
  checkName(WELL_KNOWN_NAME, name, 'ownName: argument "name"')
  options = readOptions(options, OPTIONS, 'ownName')

  let owned = true
  // Before NameAcquired, a NameLost is about an earlier ownership.
  let acquired = false
  let announce: (reason: NameLoss) => void
  const lost = new Promise<NameLoss>((resolve) => (announce = resolve))
  const stop = (): void => {
    owned = false
    closeAll(guards)
  }
  const lose = (reason: NameLoss): void => {
    if (!acquired) return
    stop()
    announce(reason)
    options.onLost?.(reason)
  }
  const daemon = { bus, busName: DAEMON, objectPath: DAEMON_PATH }
  const match = { interfaceName: DAEMON, arg0: name, args: BodyType.of('s') }
  const guards = [
    holdWhileOpen(bus),
    subscribe(daemon, { ...match, name: 'NameAcquired' }, () => (acquired = true)),
    subscribe(daemon, { ...match, name: 'NameLost' }, () => lose('replaced')),
    whenClosed(bus, () => lose('disconnected')),
  ]
  try {
    await request(bus, name, options)
  } catch (error) {
    stop()
    throw error
  }

  async function release(): Promise<void> {
    if (!owned) return
    stop()
    try {
      await callDaemon(bus, RELEASE_NAME, [name])
    } catch (error) {
      if (!(error instanceof BusClosedError)) throw error
    }
  }
  let released: Promise<void> | undefined
  const close = (): Promise<void> => (released ??= release())
  return {
    name,
    get owned(): boolean {
      return owned
    },
    lost,
    close,
    [Symbol.dispose]: () => void close(),
    [Symbol.asyncDispose]: close,
  }
}
