import assert from 'node:assert/strict'
import { type ActionEntry, Gio, GLib, buildMenu, readMenu } from 'node-gio'
import { expectType } from './expect-type.mjs'

const seen: unknown[] = []
const group = new Gio.SimpleActionGroup()
group.addActionEntries([
  { name: 'quit', activate: (nothing) => seen.push(expectType<undefined>()(nothing)) },
  {
    name: 'move',
    parameterType: '(ix)',
    activate: (to) => seen.push(expectType<[number, bigint]>()(to)),
  },
  { name: 'dark', state: false, changeState: (on) => seen.push(expectType<boolean>()(on)) },
  {
    name: 'tags',
    stateType: 'as',
    state: [],
    changeState: (tags) => seen.push(expectType<string[]>()(tags)),
  },
])
group.activateAction('quit')
group.activateAction('move', [1, 2])
group.activateAction('dark')
group.changeActionState('tags', ['a'])
assert.deepEqual(seen, [undefined, [1, 2n], true, ['a']])

const stored: ActionEntry[] = [{ name: 'stored' }]
group.addActionEntries(stored)

const menu = buildMenu(await readMenu(buildMenu([{ label: 'Quit' }])))
for (const attribute of menu.iterateItemAttributes(0))
  assert.equal(expectType<[name: string, value: GLib.Variant]>()(attribute)[0], 'label')

export function onlyCompiled(settings: Gio.Settings): void {
  expectType<[number, number]>()(settings.get('size', '(ii)'))
  expectType<unknown>()(settings.get('size'))
  settings.watch('dark', 'b', (on) => expectType<boolean>()(on))
  // @ts-expect-error: no such field
  group.addActionEntries([{ name: 'a', activat: () => 1 }])
  // @ts-expect-error: the parameter is a string
  group.addActionEntries([{ name: 'a', parameterType: 's', activate: (count: number) => count }])
  // @ts-expect-error: no variant type
  group.addActionEntries([{ name: 'a', parameterType: '(s' }])
  // @ts-expect-error: the state is a number
  group.addActionEntries([{ name: 'a', stateType: 'i', state: 'one' }])
}
