import type { GObject } from '../generated/GObject-2.0.js'

/** A handler of `notify` or `notify::name`. */
export type Notify = (pspec: GObject.ParamSpec) => void

/**
 * An object with this table of signals, and with those that its JavaScript class declares. In a
 * table, the key `name::` marks a detailed signal.
 */
export interface Emitter<Table, Own = unknown> {
  readonly '~signals': Table
  readonly '~declaredSignals'?: Own
}

type Detailed = `${string}::`

/** The names in a table of signals, with any detail for those that take one. */
export type SignalName<Table> =
  Exclude<keyof Table & string, Detailed> | `${Extract<keyof Table, Detailed>}${string}`

type Signature<Table, Name> = Name extends keyof Table
  ? NonNullable<Table[Name]>
  : Name extends `${infer Signal extends keyof Table & string}::${string}`
    ? NonNullable<Table[Signal]>
    : never

/** What the handlers of a signal receive. */
export type SignalArguments<Table, Name> =
  Signature<Table, Name> extends (...args: infer Args) => unknown ? Args : never

type Returned<Table, Name> =
  Signature<Table, Name> extends (...args: never) => infer Result ? Result : never

/** A handler of a signal, whose `this` is the emitter. */
export type SignalHandler<Self, Table, Name> = (
  this: Self,
  ...args: SignalArguments<Table, Name>
) => Returned<Table, Name>

/** All that may go in where such a value comes out. */
export type Widened<Value> = Value extends bigint
  ? number | bigint
  : Value extends Buffer
    ? Uint8Array | string
    : Value extends string[]
      ? readonly string[]
      : Value

type AllWidened<Args> = { [Index in keyof Args]: Widened<Args[Index]> }

/** What `emit` takes after the name. */
export type EmitArguments<Table, Name> = Extract<
  AllWidened<SignalArguments<Table, Name>>,
  unknown[]
>

type Narrowed<Result> = [Result] extends [void]
  ? void
  : bigint extends Result
    ? bigint
    : Exclude<Result, void | PromiseLike<unknown>>

/** What `emit` returns. */
export type EmitResult<Table, Name> = Narrowed<Returned<Table, Name>>

// Without this, a declaration file exports its other types too.
export {}
