import assert from 'node:assert/strict'
import { source } from '../support/sources.mjs'

const { addOwnership, managesMemory } = source('model/ownership')

const TEXT = { kind: 'utf8' }
const RECORD = { kind: 'struct', name: 'Sample.Record', boxed: true }
const OBJECT = { kind: 'object', name: 'Gio.Menu' }

const value = (type, transfer = 'none') => ({ role: 'value', direction: 'in', type, transfer })
const callback = (scope, name = 'func') => ({ ...value({}), role: 'callback', scope, name })

/** A method of a library that has no corrections, after the rules. */
function method(name, receiver, args, returns = { type: { kind: 'void' }, transfer: 'none' }) {
  const names = { id: `Sample.Type.${name}`, namespace: 'Sample', owner: 'Sample.Type', name }
  const callable = { ...names, kind: 'method', symbol: name, receiver, args, returns }
  addOwnership(Object.assign(callable, { inputs: args, outputs: [] }))
  return callable
}

describe('the rules of ownership, in a library without corrections', () => {
  const transfers = (...parts) => method(...parts).args.map(({ transfer }) => transfer)

  it('give C its own copy of what it takes or keeps', () => {
    assert.deepEqual(transfers('take_item', OBJECT, [value(TEXT), value(RECORD)]), ['none', 'full'])
    assert.deepEqual(transfers('set_static_label', OBJECT, [value(TEXT)]), ['full'])
  })

  it('leave alone what only sounds so', () => {
    const taken = { type: RECORD, transfer: 'full' }
    assert.deepEqual(transfers('take_item', OBJECT, [value(TEXT)], taken), ['none'])
    assert.deepEqual(transfers('get_static_pad', OBJECT, [value(TEXT)]), ['none'])
    assert.equal(managesMemory(method('destroy', OBJECT, [])), false)
    assert.equal(managesMemory(method('free_space', OBJECT, [value(TEXT)])), false)
  })

  it('refuse what frees', () => {
    assert.ok(managesMemory(method('destroy', RECORD, [])))
    assert.ok(managesMemory(method('free_item', OBJECT, [value(RECORD)])))
    assert.ok(managesMemory(method('name_free', OBJECT, [value(TEXT)])))
  })

  it('hold a callback that is stored, or called more than once', () => {
    const scopeIn = (name, given) => method(name, OBJECT, [given]).args[0].scope
    assert.equal(method('set_sort_func', OBJECT, [callback('call')]).keepsInputs, 'receiver')
    assert.equal(scopeIn('add_handler', callback('async')), 'forever')
    assert.equal(scopeIn('download', callback('async', 'progress_callback')), 'forever')
    assert.equal(scopeIn('foreach', callback('call')), 'call')
  })
})
