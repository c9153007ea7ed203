/** The base of a proxy: its signals, which are all that it holds on the bus. */
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { type Guard, closeAll, guardOf, readOptions } from '../../support'
import {
  EVENTS_OPTIONS,
  EmissionQueue,
  WAIT_OPTIONS,
  type SignalEvents,
  type SignalEventsOptions,
  type WaitOptions,
} from '../signals/emission-queue'
import { BodyType, unpacker } from './body'
import type { Remote } from './call'
import { type InterfaceDescription, memberOf } from './description'
import { lossOf } from './errors'
import { type Handler, Handlers } from './handlers'
import { checkHandler } from './check-arguments'
import { unpackProperties } from './boxed-properties'
import { whenRefused } from './refusals'
import { PROPERTIES_CHANGED } from './standard-messages'
import { subscribe } from './subscribe'

export class ProxySignals {
  readonly #signals = new Map<string, Handlers>()
  readonly #changes: Handlers
  readonly #closing = new Handlers()
  readonly #remote: Remote
  readonly #description: InterfaceDescription
  readonly #unpackVariants: boolean
  #closed = false

  constructor(remote: Remote, description: InterfaceDescription, unpackVariants = false) {
    this.#remote = remote
    this.#description = description
    this.#unpackVariants = unpackVariants
    this.#changes = new Handlers((emit) =>
      subscribe(
        remote,
        { ...PROPERTIES_CHANGED, arg0: description.name },
        ([, changed, invalidated]) => {
          emit([unpackProperties(changed, unpacker(unpackVariants), description), invalidated])
        },
      ),
    )
  }

  protected checkOpen(): void {
    if (this.#closed) throw this.#closedError()
  }

  #closedError(): Error {
    return new Error(`The proxy for ${this.#description.name} is closed`)
  }

  #handlersOf(name: string): Handlers {
    const known = this.#signals.get(name)
    if (known) return known
    const { name: interfaceName, signals } = this.#description
    const signal = memberOf(signals, name, 'signal', interfaceName)
    const args = new BodyType(signal.args)
    const match = { interfaceName, name: signal.name, args, unpackVariants: this.#unpackVariants }
    const handlers = new Handlers((emit) => subscribe(this.#remote, match, emit))
    this.#signals.set(name, handlers)
    return handlers
  }

  #add(handlers: Handlers, name: string, handler: Handler): Guard {
    this.checkOpen()
    checkHandler(handler, `${this.#description.name}.${name}`)
    return handlers.add(handler)
  }

  on(name: string, handler: Handler): Guard {
    return this.#add(this.#handlersOf(name), name, handler)
  }

  off(name: string, handler: Handler): void {
    this.#handlersOf(name).remove(handler)
  }

  onPropertiesChanged(handler: Handler): Guard {
    return this.#add(this.#changes, PROPERTIES_CHANGED.name, handler)
  }

  events(name: string, options: SignalEventsOptions = {}): SignalEvents<unknown[]> {
    options = readOptions(options, EVENTS_OPTIONS, 'events')
    const { bus } = this.#remote
    const { name: interfaceName, signals } = this.#description
    const member = memberOf(signals, name, 'signal', interfaceName).name
    return new EmissionQueue<unknown[]>(bus, name, options, (push, end) => {
      const guards = [
        this.on(name, (...args: unknown[]) => push(args)),
        this.#closing.add(end),
        whenClosed(bus, () => end(lossOf(bus, `${interfaceName}.${name}`))),
        whenRefused(this.#remote, interfaceName, member, end),
      ]
      return guardOf(() => closeAll(guards))
    })
  }

  async waitFor(name: string, options: WaitOptions = {}): Promise<unknown[]> {
    const { signal } = readOptions(options, WAIT_OPTIONS, 'waitFor')
    for await (const args of this.events(name, { signal, limit: 1, overflow: 'drop-oldest' }))
      return args
    throw this.#closedError()
  }

  close(): void {
    this.#closed = true
    this.#closing.emit([])
    for (const handlers of [this.#changes, ...this.#signals.values()]) handlers.clear()
  }

  [Symbol.dispose](): void {
    this.close()
  }
}
