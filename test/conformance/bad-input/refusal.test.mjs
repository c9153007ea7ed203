import assert from 'node:assert/strict'
import { faultOf, recordDeliberateErrors } from './refusal.mjs'

const append = {
  label: 'Gio.Menu.append',
  owner: 'Gio.Menu',
  receiver: {},
  inputs: [{ name: 'label' }],
}
const recorded = {}
recordDeliberateErrors(recorded)

function faultOfCall(call) {
  try {
    call()
  } catch (error) {
    return faultOf(error, append, [1])
  }
  assert.fail('it did not throw')
}

describe('the sweep of wrong values', () => {
  const faultOfMessage = (message) => faultOf(new recorded.TypeError(message), append, [1])

  it('accepts a refusal that names the function or the argument', () => {
    assert.equal(faultOfMessage('Gio.Menu.append: this must be a Gio.Menu; got 1'), undefined)
    assert.equal(faultOfMessage('The label must be a string; got 1'), undefined)
  })

  it('rejects an accident, even if its message has the name of the argument', () => {
    const label = 1
    for (const accident of [() => label.trim(), () => label.a.label, () => Buffer.from(label)])
      assert.equal(faultOfCall(accident), 'met an internal error')
  })

  it('rejects a refusal that names another function, or nothing', () => {
    assert.match(faultOfMessage('Gio.MenuModel.isMutable: this must be a menu'), /another function/)
    assert.match(faultOfMessage('A value must be a string; got label'), /named neither/)
  })
})
