import assert from 'node:assert/strict'
import { tsImport } from 'tsx/esm/api'

describe('the list of additions', () => {
  it('has the members of a file however it is laid out, and nothing from inside them', async () => {
    const { describeAddition } = await tsImport(
      '../../scripts/build/additions.mts',
      import.meta.url,
    )
    const text = `declare module "../generated/Gio-2.0.js" { namespace Gio {
interface File extends Base<{ a: 1 }> { read(options: {
  inner: string
}): void; /** Told. */ get 'a-b'(): number; [Symbol.dispose](): void }
\tnamespace File.More { interface Statics { new (): File } } const A: 1, B: 2 } }`
    const { namespaces, members, bases } = describeAddition('a.d.ts', text)
    assert.deepEqual(namespaces, ['Gio-2.0'])
    assert.deepEqual(bases, [{ path: 'Gio.File', base: 'Base' }])
    assert.deepEqual(members.map(Object.values), [
      ['Gio.File', 'read', true, text.indexOf('read(')],
      ['Gio.File', 'a-b', false, undefined],
      ['Gio.File.More.Statics', 'new()', true, text.indexOf('new (')],
      ['Gio', 'A', false, text.indexOf('const')],
      ['Gio', 'B', false, text.indexOf('const')],
    ])
  })
})
