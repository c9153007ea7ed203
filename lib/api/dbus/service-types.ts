import type { Gio } from '#namespaces'
import type {
  Outcome,
  Part,
  PropertyName,
  PropertyType,
  ReceivedList,
  Sent,
  SentList,
  Shape,
  SignalName,
  UnknownShape,
} from './shape'

/** Who is behind a connection, as the bus or the kernel knows it. */
export interface Credentials {
  uid: number
  pid: number
}

/** The last argument of an exported method. */
export interface DBusCall {
  readonly bus: Gio.DBusConnection
  /** The caller's unique bus name; null on a connection to a peer. */
  readonly sender: string | null
  readonly objectPath: string
  readonly interfaceName: string
  readonly methodName: string
  /** Asks who the caller is. */
  credentials(): Promise<Credentials>
  /** Keeps a descriptor open that the method returns; others are closed once sent. Gives `fd`. */
  keepOpen(fd: number): number
}

/** Options of `exportObject`. */
export interface ExportOptions<Open extends boolean = boolean> {
  /** Gives methods the value inside each variant (`v`), and not a `GLib.Variant`. */
  unpackVariants?: Open
  /** Sees each error that is sent to a caller, with its stack, except a thrown `DBusError`. */
  onError?: (error: unknown, call: DBusCall) => void
}

/** What a method returns, at once or later. */
export type Answer<Value> = [Value] extends [void] ? unknown : Value | PromiseLike<Value>

/** The methods of an implementation. */
export type ImplementedMethods<Methods, Open extends boolean> = {
  [Name in keyof Methods]: (
    ...args: [...ReceivedList<Part<Methods[Name], 'in'>, Open>, call: DBusCall]
  ) => Answer<Outcome<Readonly<SentList<Part<Methods[Name], 'out'>>>>>
}

/** The properties of an implementation. One that shares a method's name has `Property` after it. */
export type ImplementedProperties<S extends Shape> = {
  [
    Name in keyof S['properties'] as Name extends keyof S['methods']
      ? `${Name & string}Property`
      : Name
  ]: Sent<PropertyType<S, Name>>
}

/** What `exportObject` takes for an interface: its methods and properties, by their D-Bus names. */
export type Implementation<
  S extends Shape,
  Open extends boolean = false,
> = string extends keyof S['methods']
  ? object
  : ImplementedMethods<S['methods'], Open> & ImplementedProperties<S>

/**
 * An object on the bus. It keeps the process running until it or the bus is closed. Where several
 * of its interfaces have a member of one name, say which: `org.example.Player.Seeked`.
 */
export interface ExportedObject<S extends Shape = UnknownShape> extends Disposable {
  readonly bus: Gio.DBusConnection
  readonly objectPath: string
  /** Sends a signal to all who listen. */
  emit<Name extends SignalName<S>>(name: Name, ...args: SentList<S['signals'][Name]>): void
  /** Sends a signal to one connection, such as a call's `sender`. */
  emitTo<Name extends SignalName<S>>(
    destination: string | null,
    name: Name,
    ...args: SentList<S['signals'][Name]>
  ): void
  /** Assigns to a property of the implementation, and announces the change. */
  set<Name extends string & keyof S['properties']>(
    name: Name,
    value: Sent<PropertyType<S, Name>>,
  ): void
  /** Announces the current values of properties, in one signal for each interface. */
  propertiesChanged(...names: PropertyName<S, 'read'>[]): void
  /** Takes the object off the bus. Calls that have begun are still answered. */
  close(): void
}
