import assert from 'node:assert/strict'
import { failuresOf, sweep } from './sweep.mjs'

describe('wrong receivers and arguments', () => {
  for (const [namespace, leastCalls] of [
    ['Gio', 40000],
    ['GLib', 8000],
    ['GObject', 2000],
  ]) {
    it(`are refused before C runs by every function of ${namespace}`, async () => {
      const results = await sweep(new URL('wrong-values.mjs', import.meta.url), [namespace])
      assert.deepEqual(failuresOf(results), [])
      const total = (key) => results.reduce((sum, { outcome }) => sum + outcome[key], 0)
      assert.ok(total('calls') > leastCalls, `only ${total('calls')} calls`)
      assert.ok(total('named') / total('arguments') > 0.8, 'too few arguments were reached')
    })
  }
})

describe('new without arguments', () => {
  it('throws or gives an instance that can be read and freed, for every type', async () => {
    const results = await sweep(new URL('bare-instances.mjs', import.meta.url))
    assert.deepEqual(failuresOf(results), [])
    assert.ok(results.filter(({ outcome }) => outcome === 'made').length > 50)
  })
})

describe('a subclass with empty or missing virtual methods', () => {
  it('can be asked anything without ending the process', async () => {
    const results = await sweep(new URL('bare-subclasses.mjs', import.meta.url))
    assert.deepEqual(failuresOf(results), [])
    assert.ok(results.filter(({ outcome }) => outcome === 'called').length > 400)
  })
})
