import type { Gio } from '#namespaces'
import type { Guard } from '../../support'
import type { SignalEvents, SignalEventsOptions, WaitOptions } from '../signals/signal-events'
import type { CallOptions } from './call'
import type {
  Outcome,
  Part,
  PropertyName,
  PropertyType,
  Received,
  ReceivedList,
  Sent,
  SentList,
  Shape,
  SignalName,
  UnknownShape,
} from './shape'

/**
 * Options of `createProxy`. `timeout`, `autoStart` and `interactive` are also the defaults of the
 * proxy's calls; `signal` applies only to its creation.
 */
export interface ProxyOptions<Open extends boolean = boolean> extends CallOptions {
  /** Gives the value inside each variant (`v`), and not a `GLib.Variant`. Its type is then lost. */
  unpackVariants?: Open
}

/** The arguments of a method, and its options. */
export type MethodArguments<Methods, Name extends keyof Methods> = string extends keyof Methods
  ? unknown[]
  : [...SentList<Part<Methods[Name], 'in'>>, options?: CallOptions]

/** What the call of a method gives. */
export type MethodResult<Methods, Name extends keyof Methods, Open extends boolean> = Promise<
  Outcome<ReceivedList<Part<Methods[Name], 'out'>, Open>>
>

/** The methods of a proxy. */
export type ProxyMethods<Methods, Open extends boolean> = {
  readonly [Name in keyof Methods]: (
    ...args: MethodArguments<Methods, Name>
  ) => MethodResult<Methods, Name, Open>
}

/** The values of the readable properties. A service may leave some out. */
export type PropertyValues<S extends Shape, Open extends boolean = false> = {
  [Name in PropertyName<S, 'read'>]?: Received<PropertyType<S, Name>, Open>
}

/** The arguments of a signal. */
export type SignalValues<
  S extends Shape,
  Name extends SignalName<S>,
  Open extends boolean,
> = ReceivedList<S['signals'][Name], Open>

/** Where the arguments are unknown, a handler may declare their types, as a method can. */
export type SignalHandler<Args extends unknown[]> = number extends Args['length']
  ? { handle(...args: Args): unknown }['handle']
  : (...args: Args) => unknown

/** One interface of a remote object. */
export interface DBusProxy<
  S extends Shape = UnknownShape,
  Open extends boolean = false,
> extends Disposable {
  readonly bus: Gio.DBusConnection
  readonly busName: string | null
  readonly objectPath: string
  readonly interfaceName: string
  /** Each takes the method's arguments, and then optional `CallOptions`. */
  readonly methods: ProxyMethods<S['methods'], Open>
  /** Calls a method by its name, which is checked. */
  call<Name extends string & keyof S['methods']>(
    name: Name,
    ...args: MethodArguments<S['methods'], Name>
  ): MethodResult<S['methods'], Name, Open>
  /** Reads a property from the service. Nothing is cached. */
  get<Name extends PropertyName<S, 'read'>>(
    name: Name,
    options?: CallOptions,
  ): Promise<Received<PropertyType<S, Name>, Open>>
  /** Reads all properties in one call. */
  getAll(options?: CallOptions): Promise<PropertyValues<S, Open>>
  /** Writes a property. */
  set<Name extends PropertyName<S, 'write'>>(
    name: Name,
    value: Sent<PropertyType<S, Name>>,
    options?: CallOptions,
  ): Promise<void>
  /** Handles a signal from whoever owns the bus name. This does not keep the process running. */
  on<Name extends SignalName<S>>(
    name: Name,
    handler: SignalHandler<SignalValues<S, Name, Open>>,
  ): Guard
  /** Removes a handler that `on` added. */
  off<Name extends SignalName<S>>(
    name: Name,
    handler: SignalHandler<SignalValues<S, Name, Open>>,
  ): void
  /** Handles changes of properties. Those in `invalidated` changed too, but came without a value. */
  onPropertiesChanged(
    handler: (changed: PropertyValues<S, Open>, invalidated: string[]) => unknown,
  ): Guard
  /**
   * Collects a signal's emissions from now on. Waiting for one keeps the process running. The
   * iterator ends with the proxy, and throws a `BusClosedError` if the bus is lost.
   */
  events<Name extends SignalName<S>>(
    name: Name,
    options?: SignalEventsOptions,
  ): SignalEvents<SignalValues<S, Name, Open>>
  /** Resolves with the arguments of a signal's next emission, and keeps the process running. */
  waitFor<Name extends SignalName<S>>(
    name: Name,
    options?: WaitOptions,
  ): Promise<SignalValues<S, Name, Open>>
  /** Removes every handler and match rule, and refuses further calls. Pending calls still settle. */
  close(): void
}
