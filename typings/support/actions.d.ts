import type { GLib } from '../generated/GLib-2.0.js'
import type { Gio } from '../generated/Gio-2.0.js'
import type { CheckedVariantType, DeepUnpacked, Packable } from './variant.js'

type ParameterOf<Type> = Type extends string ? DeepUnpacked<Type> : undefined

/** Without a `stateType`, the state's type follows from the state and the parameter. */
type StateOf<Parameter, Type, State> = Type extends string
  ? DeepUnpacked<Type>
  : State extends boolean
    ? boolean
    : State extends GLib.Variant<infer Own>
      ? DeepUnpacked<Own>
      : Parameter extends string
        ? DeepUnpacked<Parameter>
        : State extends string
          ? string
          : State extends bigint
            ? bigint
            : unknown

type Checked<Type> = Type extends string ? CheckedVariantType<Type> : string

/** An action for `addActionEntries`. Its handlers get plain values, and may be async. */
export interface ActionEntry<Parameter = string, StateType = string, State = unknown> {
  name: string
  /** The variant type of the parameter; none by default. */
  parameterType?: Checked<Parameter>
  /** The variant type of the state. A boolean or string needs none, nor a state of the parameter's type. */
  stateType?: Checked<StateType>
  /** The first state. */
  state?: StateType extends string ? Packable<StateType> | GLib.Variant : unknown
  enabled?: boolean
  /** Without it, activation toggles a boolean state, or asks for the parameter as the state. */
  activate?(parameter: ParameterOf<Parameter>, action: Gio.SimpleAction): unknown
  /** Called with a requested state, which `action.setState` grants. Without it, all are granted. */
  changeState?(state: StateOf<Parameter, StateType, State>, action: Gio.SimpleAction): unknown
}

type At<List, Index> = Index extends keyof List ? List[Index] : unknown

/** A list of entries. One mapped type for each field lets TypeScript infer it entry by entry. */
export type ActionEntries<Parameters, StateTypes, States> = {
  [Index in keyof Parameters]: { parameterType?: Parameters[Index] } & NoInfer<
    ActionEntry<Parameters[Index], At<StateTypes, Index>, At<States, Index>>
  >
} & { [Index in keyof StateTypes]: Loose & { stateType?: StateTypes[Index] } } & {
  [Index in keyof States]: Loose & { state?: States[Index] }
}

type Loose = { [Field in keyof ActionEntry]?: unknown }
