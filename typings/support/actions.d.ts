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

type AnyEntry = { [Field in keyof ActionEntry]?: unknown }

interface WithParameter<Parameter> extends AnyEntry {
  parameterType?: Parameter
}
interface WithStateType<StateType> extends AnyEntry {
  stateType?: StateType
}
interface WithState<State> extends AnyEntry {
  state?: State
}

/** A list of entries. TypeScript infers entry by entry only with a mapped type for each field. */
export type ActionEntries<Parameters, StateTypes, States> = {
  [Index in keyof Parameters]: WithParameter<Parameters[Index]>
} & { [Index in keyof StateTypes]: WithStateType<StateTypes[Index]> } & {
  [Index in keyof States]: WithState<States[Index]>
} & NoInfer<{
    [Index in keyof Parameters]: ActionEntry<
      Parameters[Index],
      At<StateTypes, Index>,
      At<States, Index>
    >
  }>
