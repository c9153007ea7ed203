import assert from 'node:assert/strict'
import fc from 'fast-check'
import lodashCamelCase from 'lodash.camelcase'
import { source } from '../support/sources.mjs'

const { camelCase } = source('model/names')

describe('the spelling of names', () => {
  it("is lodash's, as node-gtk's is", () => {
    const names = fc.oneof(
      fc.stringMatching(/^[a-z]{1,3}([_-][a-z]{1,3}){0,4}$/),
      fc.stringMatching(/^[a-z][stnd129_-]{0,8}$/),
      fc.stringMatching(/^[a-z]{1,2}(_{1,2}([a-z]{1,2}|[A-Z]{1,3})){1,3}$/),
      fc.stringMatching(/^[abXY2_-]{0,8}$/),
      fc.stringMatching(/^[aX2_ 'é.]{1,6}$/),
    )
    fc.assert(
      fc.property(names, (name) => assert.equal(camelCase(name), lodashCamelCase(name))),
      { seed: 20, numRuns: 4000 },
    )
  })
})
