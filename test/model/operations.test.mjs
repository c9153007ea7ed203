import assert from 'node:assert/strict'
import { surveyOperations } from './gir-operations.mjs'

// test/libraries/operations.slow.mjs has the other libraries.
describe('every async operation in the GIR', () => {
  for (const [name, version, atLeast] of [
    ['Gio', '2.0', 125],
    ['Soup', '3.0', 5],
  ]) {
    it(`of ${name} has a Promise form or a stated reason`, async () => {
      const { count, lacking } = await surveyOperations(`${name}-${version}`)
      assert.ok(count >= atLeast, `only ${count} were found`)
      assert.deepEqual(lacking, [])
    })
  }
})
