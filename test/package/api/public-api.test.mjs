import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { runProgram } from '../../support/run-program.mjs'
import { describePublicApi, SNAPSHOT } from './snapshot.mjs'

describe('the public API', () => {
  let api
  before(async () => (api = await describePublicApi()))

  it('is that of the committed snapshot', () => {
    const message = 'The public API has changed. If that is intended, run "npm run api:update".'
    assert.equal(api.text, readFileSync(SNAPSHOT, 'utf8'), message)
  })

  it('has the values that its types declare, the same from import and require', async () => {
    const source = `
      import { createRequire } from 'node:module'
      const found = {}
      for (const entry of process.argv.slice(2)) {
        const [imported, required] = [await import(entry), createRequire(import.meta.url)(entry)]
        found[entry] = Object.keys(required).filter((name) => imported[name] === required[name]).sort()
      }
      console.log(JSON.stringify(found))`
    const declared = Object.fromEntries(api.entryPoints.map(({ name, values }) => [name, values]))
    const { code, stdout, stderr } = await runProgram(source, { args: Object.keys(declared) })
    assert.equal(code, 0, stderr)
    assert.deepEqual(JSON.parse(stdout), declared)
  })
})
