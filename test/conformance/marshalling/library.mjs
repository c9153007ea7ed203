import assert from 'node:assert/strict'
import { loadTestLibrary } from '../test-libraries.mjs'

export const T = loadTestLibrary('GIMarshallingTests')

// A case is a function that is given the callable. C aborts if an input is not what it expects.

/** With these arguments, the callable gives this result. */
export const maps = (args, expected) => (call) => assert.deepEqual(call(...args), expected)
export const gives = (expected) => maps([], expected)
export const takes = (...args) => maps(args, undefined)

/** As `maps`, for a result that is compared by what `read` finds in it. */
export const shows =
  (read, expected, ...args) =>
  (call) =>
    assert.deepEqual(read(call(...args)), expected)

/** The case of a method, on the instance that `make` gives. */
export const on = (make, check) => (method) => {
  const instance = make()
  check((...args) => method.apply(instance, args), instance)
}
