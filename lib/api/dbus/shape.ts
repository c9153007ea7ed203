/** The types that follow from a generated interface. Nothing here exists at run time. */
import type { DeepUnpacked, Packable, RecursivelyUnpacked } from '#namespaces'

/** The members of an interface, with the signature of each value. `node-gio dbus-types` writes it. */
export interface Shape {
  methods: object
  properties: object
  signals: object
}

/** The shape of an interface that is known only at run time. */
export interface UnknownShape {
  methods: Record<string, { in: string[]; out: string[] }>
  properties: Record<string, { type: string; access: 'readwrite' }>
  signals: Record<string, string[]>
}

/** What `node-gio dbus-types` writes for an interface, for `createProxy` and `exportObject`. */
export interface DBusInterface<S extends Shape = UnknownShape> {
  readonly name: string
  /** Introspection XML that has the interface. */
  readonly xml: string
  /** Exists only in the types. */
  readonly '~shape'?: S
}

/** The value that can be sent for a signature. */
export type Sent<Type> = Type extends string ? Packable<Type> : never

/** The value that arrives for a signature. `Open` is the option `unpackVariants`. */
export type Received<Type, Open extends boolean = false> = Type extends string
  ? string extends Type
    ? unknown
    : Open extends true
      ? RecursivelyUnpacked<Type>
      : DeepUnpacked<Type>
  : never

/** The values that can be sent for a list of signatures. */
export type SentList<Types> = Extract<{ [N in keyof Types]: Sent<Types[N]> }, unknown[]>

/** The values that arrive for a list of signatures. */
export type ReceivedList<Types, Open extends boolean> = Extract<
  { [N in keyof Types]: Received<Types[N], Open> },
  unknown[]
>

/** No out-argument gives nothing, one comes bare, and several as a tuple. */
export type Outcome<Values extends readonly unknown[]> = number extends Values['length']
  ? unknown
  : Values extends readonly []
    ? void
    : Values extends readonly [infer Only]
      ? Only
      : Values

/** A part of a member's description. */
export type Part<Member, Key extends string> =
  Member extends Record<Key, infer Value> ? Value : never

/** The names of the properties that allow an access. */
export type PropertyName<S extends Shape, Access extends 'read' | 'write'> = string &
  keyof {
    [
      Name in keyof S['properties'] as Part<S['properties'][Name], 'access'> extends
        Access | 'readwrite'
        ? Name
        : never
    ]: Name
  }

/** The signature of a property. */
export type PropertyType<S extends Shape, Name> = Part<
  S['properties'][Name & keyof S['properties']],
  'type'
>

/** The names of the signals. */
export type SignalName<S extends Shape> = string & keyof S['signals']
