import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { Gio, loadNamespace } from 'node-gio'
import { outputOf } from '../../support/output-of.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

describe('loadNamespace', () => {
  it('gives the same namespace each time, with or without a version', () => {
    assert.equal(loadNamespace('Gio'), Gio)
    assert.equal(loadNamespace('Gio', '2.0'), Gio)
  })

  it('names the package of a missing typelib, and the nearest installed one', () => {
    assert.throws(() => loadNamespace('Nothing', '1.0'), /Nothing-1.0.typelib .*gir1.2-nothing-1.0/)
    assert.throws(() => loadNamespace('Suop', '3.0'), /"Soup-3.0"/)
    assert.throws(() => loadNamespace('Gio', 2), /a string like "2.0"/)
  })

  it('names a library that its typelib needs', async () => {
    const folder = temporaryFolder()
    writeFileSync(
      `${folder}/Lost-1.0.gir`,
      `<repository version="1.2" xmlns:c="http://www.gtk.org/introspection/c/1.0">
        <namespace name="Lost" version="1.0" shared-library="liblost.so.1" c:identifier-prefixes="Lost"/>
      </repository>`,
    )
    execFileSync('g-ir-compiler', ['Lost-1.0.gir', '-o', 'Lost-1.0.typelib'], { cwd: folder })
    const source = `import { loadNamespace } from 'node-gio'
      try { loadNamespace('Lost') } catch (error) { console.log(error.message) }`
    const [message] = await outputOf(source, { env: { GI_TYPELIB_PATH: folder } })
    assert.match(message, /install the package with liblost\.so\.1/)
  })
})
