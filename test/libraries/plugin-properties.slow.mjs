import assert from 'node:assert/strict'
import { runProgram } from '../support/run-program.mjs'

describe("the elements of GStreamer's installed plugins", () => {
  it('can be printed, and give each property or refuse it', async () => {
    const { code, stdout, stderr } = await runProgram(
      `import { inspect } from 'node:util'
      import { getGType, loadNamespace } from 'node-gio'
      const Gst = loadNamespace('Gst', '1.0')
      const outcome = { read: 0, refused: [] }
      for (const factory of Gst.Registry.get().getFeatureList(getGType(Gst.ElementFactory))) {
        const element = factory.create(null)
        inspect(element)
        for (const key in element) {
          try {
            outcome.read += typeof element[key] !== 'function'
          } catch (error) {
            if (!/cannot be read/.test(error.message)) outcome.refused.push(error.message)
          }
        }
      }
      console.log(JSON.stringify(outcome))`,
    )
    assert.equal(code, 0, stderr)
    const { read, refused } = JSON.parse(stdout)
    assert.ok(read > 300, stdout)
    for (const message of refused) assert.match(message, /is not supported/)
  })
})
