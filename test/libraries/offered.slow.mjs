import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { LIBRARIES, releaseOf } from '../conformance/libraries.mjs'
import { PAGE, TABLE, rowOf } from './offered/table.mjs'

describe('the conformance page', () => {
  const [table] = TABLE.exec(readFileSync(PAGE, 'utf8'))
  const rows = table.split('\n').map((line) => line.split(/ *\| */).slice(1, -1))

  for (const id of LIBRARIES) {
    it(`counts what ${id} offers`, async function () {
      // Before GLib 2.80, Gio's row covers GioUnix.
      const row = rows.find(([name]) => name === id.replace('GioUnix', 'Gio'))
      assert.ok(row, 'it has no row; run npm run conformance:update')
      // The counts hold for the release that the page names.
      if (row[1] !== releaseOf(id)) this.skip()
      const stated = rows.find(([name]) => name === id)
      assert.deepEqual(stated, await rowOf(id), 'it is out of date; run npm run conformance:update')
    })
  }
})
