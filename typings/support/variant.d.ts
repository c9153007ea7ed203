/** Reads a variant type string such as `a{sv}` at compile time. */
import type { GLib } from '../generated/GLib-2.0.js'

type NumberCode = 'y' | 'n' | 'q' | 'i' | 'u' | 'h' | 'd'
type StringCode = 's' | 'o' | 'g'
type BasicCode = 'b' | 'x' | 't' | NumberCode | StringCode

/** `pack`: what goes in. `deep`: what `deepUnpack` gives. `recursive`: with `v` opened too. */
type Mode = 'pack' | 'deep' | 'recursive'

/** Any value that a variant unpacks to. */
export type UnpackedValue =
  | boolean
  | number
  | bigint
  | string
  | null
  | Buffer
  | UnpackedValue[]
  | { [key: string]: UnpackedValue }
  | Map<boolean | number | bigint, UnpackedValue>

type Basic<Code, M extends Mode> = Code extends 'b'
  ? boolean
  : Code extends NumberCode
    ? number
    : Code extends StringCode
      ? string
      : M extends 'pack'
        ? number | bigint
        : bigint

type List<Items extends unknown[], M extends Mode> = M extends 'pack' ? Readonly<Items> : Items

type Dictionary<Key, Value, M extends Mode> = M extends 'pack'
  ? | ReadonlyMap<Basic<Key, M>, Value>
    | (Key extends StringCode ? { readonly [key: string]: Value } : never)
  : Key extends StringCode
    ? { [key: string]: Value }
    : Map<Basic<Key, M>, Value>

/** Each parser gives `[value, rest of the text]`, or false if the text is malformed. */
type ParseTuple<Text, M extends Mode, Items extends unknown[]> = Text extends `)${infer Rest}`
  ? [List<Items, M>, Rest]
  : Parse<Text, M> extends [infer Item, infer Rest]
    ? ParseTuple<Rest, M, [...Items, Item]>
    : false

type ParseEntry<Text, M extends Mode> = Text extends `${infer Key extends BasicCode}${infer After}`
  ? Parse<After, M> extends [infer Value, `}${infer Rest}`]
    ? [Key, Value, Rest]
    : false
  : false

type ParseArray<Text, M extends Mode> = Text extends `y${infer Rest}`
  ? [M extends 'pack' ? Uint8Array | string | readonly number[] : Buffer, Rest]
  : Text extends `{${infer Entry}`
    ? ParseEntry<Entry, M> extends [infer Key, infer Value, infer Rest]
      ? [Dictionary<Key, Value, M>, Rest]
      : false
    : Parse<Text, M> extends [infer Item, infer Rest]
      ? [List<Item[], M>, Rest]
      : false

type Parse<Text, M extends Mode> = Text extends `${infer Code}${infer After}`
  ? Code extends BasicCode
    ? [Basic<Code, M>, After]
    : Code extends 'v'
      ? [M extends 'recursive' ? UnpackedValue : GLib.Variant, After]
      : Code extends 'a'
        ? ParseArray<After, M>
        : Code extends '('
          ? ParseTuple<After, M, []>
          : Code extends 'm'
            ? Parse<After, M> extends [infer Value, infer Rest]
              ? [Value | null, Rest]
              : false
            : Code extends '{'
              ? ParseEntry<After, M> extends [infer Key, infer Value, infer Rest]
                ? [List<[Basic<Key, M>, Value], M>, Rest]
                : false
              : false
  : false

/** True for `string` and patterns such as `(${string})`, which only the runtime can check. */
type IsOpen<Type extends string> = Record<never, never> extends Record<Type, true> ? true : false

type ValueOf<Type extends string, M extends Mode> = Type extends unknown
  ? IsOpen<Type> extends true
    ? unknown
    : Parse<Type, M> extends [infer Value, '']
      ? Value
      : never
  : never

/** The type string itself if it is well formed, and otherwise a message that no string matches. */
export type CheckedVariantType<Type extends string> = [ValueOf<Type, 'deep'>] extends [never]
  ? { error: `"${Type}" is not a variant type` }
  : Type

/** What `GLib.Variant.pack` takes for a type string. */
export type Packable<Type extends string> = ValueOf<Type, 'pack'>

/** What `deepUnpack` gives for a type string. */
export type DeepUnpacked<Type extends string> = ValueOf<Type, 'deep'>

/** What `recursiveUnpack` gives for a type string. */
export type RecursivelyUnpacked<Type extends string> =
  IsOpen<Type> extends true ? UnpackedValue : ValueOf<Type, 'recursive'>

// Without this, a declaration file exports its other types too.
export {}
