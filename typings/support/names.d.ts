/** `item-count` or `item_count` as `itemCount`. */
export type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${CamelCase<Head>}${Capitalize<CamelCase<Rest>>}`
  : Name extends `${infer Head}_${infer Rest}`
    ? `${Head}${Capitalize<CamelCase<Rest>>}`
    : Name & string

type Dashed<Letter extends string> = Letter extends '_'
  ? '-'
  : Letter extends Lowercase<Letter>
    ? Letter
    : `-${Lowercase<Letter>}`

/** `itemCount` or `item_count` as `item-count`. */
export type DashedCase<Name, Done extends string = ''> = Name extends `${infer Letter}${infer Rest}`
  ? DashedCase<Rest, `${Done}${Dashed<Letter>}`>
  : Done

// Without this, a declaration file exports its other types too.
export {}
