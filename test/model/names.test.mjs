import assert from 'node:assert/strict'
import fc from 'fast-check'
import lodashCamelCase from 'lodash.camelcase'
import { camelCase } from '../../dist/model/names.js'

describe('the spelling of names', () => {
  it("is lodash's, as node-gtk's is", () => {
    const names = fc.oneof(
      fc.stringMatching(/^[a-z]{1,3}([_-][a-z]{1,3}){0,4}$/),
      fc.stringMatching(/^[abX2_-]{1,8}$/),
    )
    fc.assert(
      fc.property(names, (name) => assert.equal(camelCase(name), lodashCamelCase(name))),
      { seed: 20, numRuns: 1000 },
    )
  })
})
