import type { GLib } from '../generated/GLib-2.0.js'
import type { GObject } from '../generated/GObject-2.0.js'

/** An error from GLib: the shape of the class that 'node-gio' exports. */
export interface GError extends Error {
  readonly domain: string
  readonly code: number
  readonly codeName: string | undefined
  matches(domain: string | object, code?: number): boolean
}

/** Tells apart types whose members are alike: it names a record, or a class and its ancestors. */
export type Lineage<Names extends string> = { readonly [Name in Names]: true }

/** A class, interface or record, as a value. */
export interface TypeObject<Instance = { readonly '~type': object }> {
  readonly prototype: Instance
}

/** A class that works with `instanceof`, but not with `new`. */
export interface Unconstructible<Instance> extends TypeObject<Instance> {
  [Symbol.hasInstance](value: unknown): value is Instance
}

/** A GType, or the class or interface that has it. */
export type GTypeInput = bigint | TypeObject

/** A `GObject.Value`, or a plain value to put in one. */
export type ValueInput =
  GObject.Value | boolean | number | bigint | string | GObject.Object | GLib.Variant

/** A function that C calls as a GClosure. Typelibs do not say with what: annotate its parameters. */
export type Closure = (...args: never[]) => unknown

/** A GClosure that C made. JavaScript can only hold it. */
export interface OpaqueClosure {
  readonly '~type': Lineage<'GObject.Closure'>
}
