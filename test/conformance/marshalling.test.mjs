import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot, runFile } from '../support/run-program.mjs'
import { builtLibrary, sourceVersion } from './test-libraries.mjs'

describe('GIMarshallingTests', () => {
  const page = readFileSync(join(projectRoot, 'docs', 'conformance.md'), 'utf8')
  let run, results
  const withOutcome = (wanted) => results.filter(({ outcome }) => outcome === wanted)

  before(async () => {
    builtLibrary('GIMarshallingTests')
    run = await runFile(new URL('marshalling/main.mjs', import.meta.url))
    results = run.stdout.split('\n').filter(Boolean).map(JSON.parse)
  })

  it('has no callable that crashes', () => {
    assert.equal(run.signal ?? run.code, 0, run.stderr.slice(-3000))
  })

  it('has no callable that gives a wrong value or an unclear error', () => {
    assert.deepEqual(withOutcome('wrong'), [])
  })

  it('gives the right value for at least 95% of the callables', () => {
    // Later versions of the library have callables without a case here.
    const tried = results.length - withOutcome('untested').length
    assert.ok(tried > 400 && withOutcome('right').length / tried >= 0.95)
  })

  it('has the count and the table of docs/conformance.md', function () {
    if (!page.includes(`gobject-introspection ${sourceVersion()}`)) this.skip()
    const count = `${withOutcome('right').length} of ${results.length}`
    assert.ok(page.includes(`**${count}**`), `the count is ${count}`)
    const section = page.split(/^## /m).find((text) => text.startsWith('GIMarshallingTests'))
    const listed = [...section.matchAll(/^\| `(.+?)` /gm)].map(([, name]) => name)
    const rest = results.filter(({ outcome }) => outcome !== 'right').map(({ name }) => name)
    assert.deepEqual(listed.sort(), rest.sort())
  })
})
