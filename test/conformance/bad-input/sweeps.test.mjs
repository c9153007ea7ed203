import assert from 'node:assert/strict'
import { describeSweeps } from './library-sweeps.mjs'
import { failuresOf, sweep, totalOf } from './sweep.mjs'

describe('wrong receivers and arguments', () => {
  for (const [id, leastCalls] of [
    ['Gio-2.0', 40000],
    ['GLib-2.0', 8000],
    ['GObject-2.0', 2000],
  ]) {
    it(`are refused before C runs by every function of ${id}`, async () => {
      const results = await sweep(new URL('wrong-values.mjs', import.meta.url), [id])
      assert.deepEqual(failuresOf(results), [])
      const total = (key) => totalOf(results, key)
      assert.ok(total('calls') > leastCalls, `only ${total('calls')} calls`)
      assert.ok(total('named') / total('arguments') > 0.8, 'too few arguments were reached')
    })
  }
})

describe('new without arguments', () => {
  it('throws or gives an instance that can be read and freed, for every type', async () => {
    const results = []
    for (const id of ['GLib-2.0', 'GObject-2.0', 'Gio-2.0'])
      results.push(...(await sweep(new URL('bare-instances.mjs', import.meta.url), [id])))
    assert.deepEqual(failuresOf(results), [])
    assert.ok(totalOf(results, 'made') > 200)
  })
})

// `npm run test:libraries` has the whole supported set.
describe('a sample of the other libraries', () => {
  describeSweeps('GdkPixbuf-2.0', { env: { G_DEBUG: undefined } })
})

describe('a subclass with empty or missing virtual methods', () => {
  it('can be asked anything without ending the process', async () => {
    const results = await sweep(new URL('bare-subclasses.mjs', import.meta.url))
    assert.deepEqual(failuresOf(results), [])
    assert.ok(results.filter(({ outcome }) => outcome === 'called').length > 400)
  })
})
