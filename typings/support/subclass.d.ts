/** Reads the static `properties`, `signals` and `interfaces` of a subclass at compile time. */
import type { GLib } from '../generated/GLib-2.0.js'
import type { GObject } from '../generated/GObject-2.0.js'
import type { CamelCase, DashedCase } from './names.js'
import type { Notify, Widened } from './signals.js'
import type { TypeObject } from './values.js'

interface PlainTypes {
  boolean: boolean
  int: number
  uint: number
  int64: bigint
  uint64: bigint
  float: number
  double: number
  string: string | null
  strv: string[]
  variant: GLib.Variant | null
  bytes: Buffer | null
  gtype: bigint
}

/** Without `as const`, the name of a type is only known to be some string. */
type ValueOf<Type> = Type extends keyof PlainTypes
  ? PlainTypes[Type]
  : Type extends string
    ? string extends Type
      ? unknown
      : never
    : Type extends TypeObject<infer Instance>
      ? Instance | null
      : Extract<Type[keyof Type], number>

type Static<Class, Key extends string> = Class extends { [Name in Key]: infer Value }
  ? Value
  : unknown
type PropertiesOf<Class> = Static<Class, 'properties'>
type SignalsOf<Class> = Static<Class, 'signals'>
type PropertyValue<Declaration> = Declaration extends { type: infer Type } ? ValueOf<Type> : never
type IsFixed = { access: 'read-only' | 'construct-only' }

type Accessors<Properties> = {
  -readonly [
    Name in keyof Properties as Properties[Name] extends IsFixed ? never : CamelCase<Name>
  ]: PropertyValue<Properties[Name]>
} & {
  readonly [
    Name in keyof Properties as Properties[Name] extends IsFixed ? CamelCase<Name> : never
  ]: PropertyValue<Properties[Name]>
}

type PropertyTable<Properties> = {
  [Name in keyof Properties as DashedCase<Name>]?: {
    read: PropertyValue<Properties[Name]>
  } & (Properties[Name] extends IsFixed
    ? unknown
    : { write: Widened<PropertyValue<Properties[Name]>> })
}

type ValuesOf<Types> = { -readonly [Index in keyof Types]: ValueOf<Types[Index]> }

type ResultOf<Declaration> = Declaration extends { returns: infer Type }
  ? Type extends 'boolean'
    ? boolean | void
    : Widened<ValueOf<Type>>
  : void

type Handler<Declaration> = (
  ...args: Declaration extends { params: infer Types }
    ? Extract<ValuesOf<Types>, readonly unknown[]>
    : []
) => ResultOf<Declaration>

type SignalTable<Signals, Properties> = {
  [Name in keyof Signals as DashedCase<Name>]?: Handler<Signals[Name]>
} & {
  [
    Name in keyof Signals as Signals[Name] extends { detailed: true }
      ? `${DashedCase<Name>}::`
      : never
  ]?: true
} & { [Name in keyof Properties as `notify::${DashedCase<Name>}`]?: Notify }

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type InterfacesOf<Class> = Class extends { interfaces: readonly (infer Each)[] }
  ? AllOf<Each extends TypeObject<infer Instance> ? Instance : never>
  : unknown

/**
 * What a subclass gets from its static `properties`, `signals` and `interfaces`. The second
 * argument names its interfaces, where they take type arguments.
 *
 * @example
 * class Counter extends GObject.Object {
 *   static properties = { count: { type: 'int' } } as const
 * }
 * interface Counter extends Declared<typeof Counter> {}
 */
export type Declared<Class, Interfaces = InterfacesOf<Class>> = Accessors<PropertiesOf<Class>> &
  Omit<Interfaces, keyof GObject.Object> & {
    readonly '~declaredSignals': SignalTable<SignalsOf<Class>, PropertiesOf<Class>> &
      Static<Interfaces, '~signals'>
    readonly '~declaredProperties': PropertyTable<PropertiesOf<Class>> &
      Static<Interfaces, '~properties'>
  }

/** The declared properties that a subclass's constructor takes. */
export type DeclaredProperties<Class> = {
  -readonly [
    Name in keyof PropertiesOf<Class> as PropertiesOf<Class>[Name] extends { access: 'read-only' }
      ? never
      : CamelCase<Name>
  ]?: Widened<PropertyValue<PropertiesOf<Class>[Name]>>
}

/** What `registerClass` takes. */
export type Subclass = (abstract new (...args: never) => GObject.Object) & {
  GTypeName?: string
  interfaces?: readonly TypeObject[]
  properties?: { [name: string]: { type: string | object } }
  signals?: { [name: string]: object }
}

type StaticKey = 'properties' | 'signals' | 'interfaces'

/** An inherited constructor takes the declared properties too; the class's own is left as it is. */
type ArgumentsOf<Class, Args> = Args extends [properties?: infer Properties extends object]
  ? [[], Record<never, never>] extends [Args, Properties]
    ? Args extends { length: 0 }
      ? Args
      : [properties?: Properties & DeclaredProperties<Class>]
    : Args
  : Args

/** What `registerClass` returns: the same class, with all that its statics declare. */
export type Registered<Class> = [Extract<keyof Class, StaticKey>] extends [never]
  ? Class
  : Class extends abstract new (...args: infer Args) => infer Instance
    ? Omit<Class, StaticKey | 'prototype'> & {
        readonly prototype: Instance & Declared<Class>
      } & (Class extends new (...args: never) => unknown
          ? new (
              ...args: Extract<ArgumentsOf<Class, Args>, unknown[]>
            ) => Instance & Declared<Class>
          : abstract new (
              ...args: Extract<ArgumentsOf<Class, Args>, unknown[]>
            ) => Instance & Declared<Class>)
    : never

// Without this, a declaration file exports its other types too.
export {}
