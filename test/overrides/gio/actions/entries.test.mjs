import assert from 'node:assert/strict'
import { Gio, GLib, GObject, readActions, registerClass } from 'node-gio'
import { collectGarbage } from '../../../support/collect-garbage.mjs'

function groupOf(...entries) {
  const group = new Gio.SimpleActionGroup()
  group.addActionEntries(entries)
  return group
}
const stateOf = (group, name) => group.getActionState(name).deepUnpack()

describe('action entries', () => {
  it('take and give parameters as plain values, also after garbage collection', async () => {
    const seen = []
    const activate = (value, action) => seen.push([action.name, value])
    const group = groupOf(
      { name: 'quit', activate },
      { name: 'move', parameterType: '(ix)', activate },
    )
    await collectGarbage()
    group.activateAction('quit')
    group.activateAction('move', [1, 2])
    group.lookupAction('move').activate(GLib.Variant.pack('(ix)', [3, 4]))
    assert.deepEqual(seen, [
      ['quit', undefined],
      ['move', [1, 2n]],
      ['move', [3, 4n]],
    ])
  })

  it('toggle a boolean state, and take the parameter as the state', () => {
    const group = groupOf(
      { name: 'dark', state: false },
      { name: 'side', parameterType: 's', state: 'left' },
    )
    group.activateAction('dark')
    group.activateAction('side', 'right')
    assert.deepEqual([stateOf(group, 'dark'), stateOf(group, 'side')], [true, 'right'])
  })

  it('let changeState grant, alter or refuse a state', () => {
    const group = groupOf({
      name: 'volume',
      stateType: 'd',
      state: 0,
      changeState(value, action) {
        if (value >= 0) action.setState(Math.min(value, 1))
      },
    })
    const states = [0.5, 7, -1].map((value) => {
      group.changeActionState('volume', value)
      return stateOf(group, 'volume')
    })
    assert.deepEqual(states, [0.5, 1, 1])
  })

  it('are listed by readActions, and removed by name', async () => {
    const entries = [
      { name: 'zoom', parameterType: 'u', state: 2 },
      { name: 'off', enabled: false, activate: () => assert.fail('it is disabled') },
    ]
    const group = groupOf(...entries)
    group.activateAction('off')
    assert.deepEqual(await readActions(group), [
      { name: 'off', enabled: false },
      { name: 'zoom', enabled: true, parameterType: 'u', stateType: 'u', state: 2 },
    ])
    assert.deepEqual(group.queryAction('off'), [true, false, null, null, null, null])
    group.removeActionEntries(entries)
    assert.deepEqual(group.listActions(), [])
  })

  for (const [entry, message] of [
    [null, /entries\[1\] must be a plain object/],
    [{ name: 'a b' }, /entries\[1\]\.name must be an action name/],
    [{ name: 'a', activat() {} }, /unknown field "activat"; did you mean "activate"/],
    [{ name: 'a', activate: 1 }, /activate must be a function/],
    [{ name: 'a', parameterType: '(s' }, /parameterType must be a variant type string/],
    [{ name: 'a', state: 1 }, /needs a stateType/],
    [{ name: 'a', changeState() {} }, /needs a first state/],
    [{ name: 'a', stateType: 'as', state: ['x', 1] }, /state\[1\] must be a string/],
  ]) {
    it(`are all refused if one is wrong: ${message.source}`, () => {
      const group = groupOf()
      assert.throws(() => group.addActionEntries([{ name: 'good' }, entry]), message)
      assert.deepEqual(group.listActions(), [])
    })
  }

  it('name the action when it is used wrongly', () => {
    const group = groupOf({ name: 'quit' }, { name: 'zoom', parameterType: 'i', state: 1 })
    assert.throws(() => group.activateAction('qiut'), /no action "qiut"; did you mean "quit"/)
    assert.throws(() => group.activateAction('quit', 1), /"quit" must be left out/)
    assert.throws(() => group.activateAction('zoom'), /parameter of the action "zoom" must be/)
    assert.throws(() => group.changeActionState('quit', true), /"quit" has no state/)
    assert.throws(
      () => group.changeActionState('zoom', GLib.Variant.pack('s', 'x')),
      /"zoom" must have the type "i"; got a variant of type "s"/,
    )
  })
})

describe('actions made by hand', () => {
  it('need a valid name', () => {
    assert.throws(() => new Gio.SimpleAction(), /"name" must be an action name/)
    assert.throws(() => Gio.SimpleAction.new('a b'), /"name" must be an action name/)
  })

  it('may be a group of their own, which has all that C calls', async () => {
    class NoGroup extends GObject.Object {
      static interfaces = [Gio.ActionGroup]
    }
    class Counter extends GObject.Object {
      static interfaces = [Gio.ActionGroup]
      count = 0
      virtual_listActions() {
        return ['add']
      }
      virtual_queryAction(name) {
        const type = GLib.VariantType.new('i')
        return [name === 'add', true, type, type, null, GLib.Variant.pack('i', this.count)]
      }
      virtual_activateAction(_, step) {
        this.count += step.deepUnpack()
      }
      virtual_changeActionState() {}
    }
    assert.throws(() => {
      registerClass(NoGroup)
      new NoGroup()
    }, /must define virtual_listActions/)
    registerClass(Counter)
    const group = new Counter()
    group.activateAction('add', 3)
    assert.deepEqual(await readActions(group), [
      { name: 'add', enabled: true, parameterType: 'i', stateType: 'i', state: 3 },
    ])
  })

  it('follow a property, which must exist and suit an action', () => {
    const client = new Gio.SocketClient({ enableProxy: true })
    Gio.PropertyAction.new('proxy', client, 'enableProxy').activate()
    assert.equal(client.enableProxy, false)
    assert.throws(() => Gio.PropertyAction.new('p', client, 'timeuot'), /did you mean "timeout"/)
    assert.throws(() => Gio.PropertyAction.new('p', client, 'localAddress'), /GSocketAddress/)
    assert.throws(
      () => Gio.PropertyAction.new('p', new Gio.SimpleAction({ name: 'a' }), 'name'),
      /construct-only/,
    )
    assert.throws(() => new Gio.PropertyAction({ name: 'p' }), /object/)
  })
})
