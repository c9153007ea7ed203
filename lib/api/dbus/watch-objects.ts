/**
 * The client of an object manager. Gio.DBusObjectManagerClient blocks the thread when the service
 * restarts, and keeps its match rule until it is garbage-collected.
 */
import type { Gio } from '#namespaces'
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { holdWhileOpen } from '../../overrides/gio/dbus/holds'
import { AbortError } from '../../runtime'
import { type Guard, closeAll, readOptions } from '../../support'
import { type Unpack, unpacker } from './body'
import { type Remote, flagsOf, timeoutOf } from './call'
import { OBJECT_MANAGER, memberOf } from './description'
import { withoutDescriptors } from './descriptors'
import { errorOfCall } from './errors'
import { type Handler, Handlers } from './handlers'
import { checkHandler } from './check-arguments'
import { unpackProperties } from './boxed-properties'
import { PROXY_OPTIONS, checkRemote } from './proxy'
import type { ProxyOptions } from './proxy-types'
import {
  INTERFACES_ADDED,
  INTERFACES_REMOVED,
  MANAGED_OBJECTS,
  PROPERTIES_CHANGED,
} from './standard-messages'
import { type Match, type Source, subscribe } from './subscribe'
import { followOwner } from './watch-name'

/** The values of properties, by their names. */
export type Properties = Readonly<Record<string, unknown>>

/** The events of an {@link ObjectWatcher}, each about one interface of one object. */
export interface ObjectEvents {
  added: (objectPath: string, interfaceName: string, properties: Properties) => unknown
  removed: (objectPath: string, interfaceName: string) => unknown
  changed: (
    objectPath: string,
    interfaceName: string,
    changed: Properties,
    invalidated: string[],
  ) => unknown
  /** The objects of a new owner could not be read. */
  error: (error: unknown) => unknown
}

/** Options of {@link watchObjects}. */
export interface WatchObjectsOptions extends ProxyOptions {
  /** Whether the watcher keeps the process running. The default is false, as for any handler. */
  keepAlive?: boolean
}

/** The objects of a remote object manager, kept up to date. */
export interface ObjectWatcher extends Disposable {
  /** From each object's path to its interfaces, and from those to their properties. */
  readonly objects: ReadonlyMap<string, ReadonlyMap<string, Properties>>
  /** Handles an event. `objects` is already up to date when the handler runs. */
  on<Event extends keyof ObjectEvents>(event: Event, handler: ObjectEvents[Event]): Guard
  /** Removes a handler that `on` added. */
  off<Event extends keyof ObjectEvents>(event: Event, handler: ObjectEvents[Event]): void
  /** Removes every handler and match rule. */
  close(): void
}

class Watcher implements ObjectWatcher {
  readonly objects = new Map<string, Map<string, Properties>>()
  readonly #events = new Map(
    ['added', 'removed', 'changed', 'error'].map((name) => [name, new Handlers()]),
  )
  readonly #guards: Guard[] = []
  readonly #unpack: Unpack
  /** Signals are ignored until the owner's list has come, which includes their changes. */
  #loaded = false
  /** The owner whose objects are listed or requested; undefined during the first request. */
  #owner: string | null | undefined

  constructor(
    private readonly remote: Remote,
    private readonly options: WatchObjectsOptions,
  ) {
    this.#unpack = unpacker(options.unpackVariants)
  }

  async start(): Promise<void> {
    const { remote, options } = this
    const { bus, busName } = remote
    // The owner's name is known before its first reply arrives, even if the call starts it.
    let firstOwner: string | null = null
    let replaced = false
    this.#guards.push(
      busName === null
        ? whenClosed(bus, () => this.#follow(null))
        : followOwner(bus, busName, (owner) => {
            if (this.#owner !== undefined) return this.#follow(owner)
            replaced ||= firstOwner !== null
            firstOwner = owner
          }),
    )
    if (options.keepAlive) this.#guards.push(holdWhileOpen(bus))
    this.#listen(remote, INTERFACES_ADDED, ([path, interfaces]) =>
      this.#add(String(path), interfaces),
    )
    this.#listen(remote, INTERFACES_REMOVED, ([path, names]) =>
      this.#remove(String(path), names as string[]),
    )
    this.#listen(
      { ...remote, objectPath: null },
      PROPERTIES_CHANGED,
      ([name, changed, invalidated], path) =>
        this.#change(path, String(name), changed, invalidated as string[]),
    )
    await this.#fetch(busName, options.signal, (objects) => {
      if (replaced) return this.#follow(firstOwner)
      this.#owner = firstOwner
      this.#load(objects)
    })
  }

  /** Uses the reply in a callback: after an await, later signals would have overtaken it. */
  #fetch(
    busName: string | null,
    signal: AbortSignal | undefined,
    use: (objects: unknown) => void,
  ): Promise<void> {
    const { bus, objectPath } = this.remote
    const name = 'GetManagedObjects'
    const timeout = timeoutOf(this.options, 'watchObjects')
    const message = [
      busName,
      objectPath,
      OBJECT_MANAGER,
      name,
      null,
      MANAGED_OBJECTS.variantType,
      flagsOf(this.options),
      timeout,
    ] as const
    return new Promise((resolve, reject) => {
      bus.call(...message, signal, (_, result) => {
        try {
          resolve(use(unpacker()(withoutDescriptors(bus.callFinish(result)))[0]))
        } catch (error) {
          reject(
            signal?.aborted
              ? new AbortError(signal)
              : errorOfCall(error, `${OBJECT_MANAGER}.${name}`, bus),
          )
        }
      })
    })
  }

  #follow(owner: string | null): void {
    this.#owner = owner
    this.#loaded = false
    for (const [path, interfaces] of this.objects) this.#remove(path, [...interfaces.keys()])
    if (owner === null) return
    this.#fetch(owner, undefined, (objects) => {
      if (this.#owner === owner) this.#load(objects)
    }).catch((error: unknown) => {
      if (this.#owner !== owner) return
      // Follow signals anyway: the service may export its objects after taking its name.
      this.#loaded = true
      this.#emit('error', error)
    })
  }

  #listen(source: Source, match: Match, handler: (args: unknown[], path: string) => void): void {
    const guard = subscribe(source, match, (values, path) => {
      if (this.#loaded) handler(values, path)
    })
    this.#guards.push(guard)
  }

  #load(objects: unknown): void {
    this.#loaded = true
    for (const [path, interfaces] of Object.entries(objects as object)) this.#add(path, interfaces)
  }

  #add(path: string, added: unknown): void {
    const interfaces = this.objects.get(path) ?? new Map<string, Properties>()
    const entries = Object.entries(added as object).map(
      ([name, boxed]) => [name, unpackProperties(boxed, this.#unpack)] as const,
    )
    for (const [name, properties] of entries)
      this.objects.set(path, interfaces.set(name, properties))
    for (const entry of entries) this.#emit('added', path, ...entry)
  }

  #remove(path: string, names: string[]): void {
    const interfaces = this.objects.get(path)
    const removed = names.filter((name) => interfaces?.delete(name))
    if (interfaces?.size === 0) this.objects.delete(path)
    for (const name of removed) this.#emit('removed', path, name)
  }

  #change(path: string, name: string, boxed: unknown, invalidated: string[]): void {
    const interfaces = this.objects.get(path)
    if (!interfaces?.has(name)) return
    const changed = unpackProperties(boxed, this.#unpack)
    const properties = { ...interfaces.get(name), ...changed }
    for (const property of invalidated) Reflect.deleteProperty(properties, property)
    interfaces.set(name, properties)
    this.#emit('changed', path, name, changed, invalidated)
  }

  #handlersOf(event: string): Handlers {
    return memberOf(this.#events, event, 'event', 'An object watcher')
  }

  #emit(event: keyof ObjectEvents, ...args: unknown[]): void {
    this.#handlersOf(event).emit(args)
  }

  on(event: string, handler: Handler): Guard {
    checkHandler(handler, `The event "${event}"`)
    return this.#handlersOf(event).add(handler)
  }

  off(event: string, handler: Handler): void {
    this.#handlersOf(event).remove(handler)
  }

  close(): void {
    this.#owner = null
    closeAll(this.#guards)
    for (const handlers of this.#events.values()) handlers.clear()
  }

  [Symbol.dispose](): void {
    this.close()
  }
}

/**
 * Reads the objects of an `org.freedesktop.DBus.ObjectManager`, and follows them. When the name
 * loses its owner they are removed, and those of the next owner are added.
 *
 * @example
 * using bluez = await watchObjects(await systemBus(), 'org.bluez', '/')
 * for (const [path, interfaces] of bluez.objects) console.log(path, [...interfaces.keys()])
 */
export async function watchObjects(
  bus: Gio.DBusConnection,
  busName: string | null,
  objectPath: string,
  options: WatchObjectsOptions = {},
): Promise<ObjectWatcher> {
  const remote = checkRemote({ bus, busName, objectPath }, 'watchObjects')
  options = readOptions(options, { ...PROXY_OPTIONS, keepAlive: 'boolean' }, 'watchObjects')
  const watcher = new Watcher(remote, options)
  try {
    await watcher.start()
  } catch (error) {
    watcher.close()
    throw error
  }
  return watcher
}
