// The tests that each library of the supported set must pass.
import assert from 'node:assert/strict'
import { failuresOf, sweep, totalOf } from './sweep.mjs'

/**
 * These give null only for an instance from `new` that was never given what every real one has.
 * Nearly every program that uses the type calls them, so they are declared without null.
 */
const NULL_WHEN_UNFINISHED = [
  'Gio.DBusObject.get_object_path',
  'Gio.FileInfo.get_display_name',
  'Gio.FileInfo.get_edit_name',
  'Gio.FileInfo.get_name',
  'Soup.Message.get_method',
  'Soup.Message.get_uri',
  'Soup.ServerMessage.get_method',
  'Soup.ServerMessage.get_uri',
]

/** `place.env` has the variables for the sweeps' programs by the time that the tests run. */
export function describeSweeps(id, place) {
  const run = (program) => sweep(new URL(program, import.meta.url), [id], place.env)

  describe(id, () => {
    it('refuses wrong receivers and arguments before C runs', async () => {
      const results = await run('wrong-values.mjs')
      assert.deepEqual(failuresOf(results), [])
      const [calls, named, all] = ['calls', 'named', 'arguments'].map((key) =>
        totalOf(results, key),
      )
      assert.ok(calls > 5 * results.length, `only ${calls} calls`)
      // The others belong to a receiver that only a service or a running pipeline makes.
      assert.ok(named > 0.4 * all, `only ${named} of ${all} arguments were reached`)
    })

    describe('with new instances', () => {
      let results
      before(async () => {
        results = await run('bare-instances.mjs')
      })

      it('throws, or gives one that can be read, printed and freed', () => {
        assert.deepEqual(failuresOf(results), [])
        assert.ok(totalOf(results, 'made') > results.length / 10, 'too few instances were made')
      })

      it('gives null only where the declarations allow it', () => {
        const nulls = new Set(results.flatMap(({ outcome }) => outcome?.nulls ?? []))
        const undeclared = [...nulls].filter((name) => !NULL_WHEN_UNFINISHED.includes(name))
        assert.deepEqual(undeclared, [], "these need a row in their namespace's nullability.ts")
        assert.ok(totalOf(results, 'read') > 0, 'no getter was called')
      })
    })
  })
}
