import assert from 'node:assert/strict'
import { Gio, signalEvents } from 'node-gio'
import { source } from './sources.mjs'

const { readOptions } = source('support/options')
const read = (given) => readOptions(given, { limit: 'number', onLost: 'function' }, 'f')

describe('options', () => {
  it('may be any object with known names, such as an instance of a class', () => {
    class Options {
      limit = 1
      onLost() {}
    }
    const given = new Options()
    assert.equal(read(given), given)
  })

  it('take null for one that is left out', () => {
    assert.deepEqual(read({ limit: 1, onLost: null }), { limit: 1, onLost: undefined })
    signalEvents(new Gio.Menu(), 'items-changed', { limit: null, signal: null }).close()
  })

  it('are refused by name, by type, and as a whole', () => {
    assert.throws(() => read({ limt: 1 }), /f has no option "limt"; did you mean "limit"/)
    assert.throws(() => read({ limit: '1' }), /f: option "limit" must be a number; got '1'/)
    for (const given of [null, 1, [], AbortSignal.abort()])
      assert.throws(() => read(given), /f: options must be a plain object/)
  })
})
