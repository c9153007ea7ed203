type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `expectType<T>()(value)` compiles only if the value's type is exactly T, and gives the value. */
export function expectType<Expected>() {
  return <Actual,>(
    value: Actual,
    ..._mismatch: Same<Actual, Expected> extends true ? [] : [expected: Expected, got: Actual]
  ): Actual => value
}
