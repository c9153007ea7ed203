import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { damagedInstall } from '../support/damaged-install.mjs'
import { runCommand } from '../support/run-program.mjs'

const CACHE = `build/core-${process.version}-${process.arch}.cache`

describe('the bundled core', () => {
  let folder
  async function node(...args) {
    const { code, stdout, stderr } = await runCommand(process.execPath, args, { cwd: folder })
    assert.equal(code, 0, stderr)
    return stdout.trim()
  }
  const report = () =>
    node(
      '-p',
      `[require('./dist/bundle/load-core').usedBytecode, require('./dist').GError.prototype.name].join()`,
    )
  function change(file, edit) {
    writeFileSync(join(folder, file), edit(readFileSync(join(folder, file))))
  }

  beforeEach(() => (folder = damagedInstall({})))

  it('works without saved bytecode, and uses it once it is there', async () => {
    assert.equal(await report(), 'false,GError')
    await node('dist/bundle/save-bytecode.js')
    assert.equal(await report(), 'true,GError')
  })

  it('runs a patched source, even one of the same length', async () => {
    await node('dist/bundle/save-bytecode.js')
    change('dist/core.js', (code) => String(code).replace("value: 'GError'", "value: 'Patch!'"))
    assert.equal(await report(), 'false,Patch!')
  })

  it('ignores bytecode that is cut short', async () => {
    await node('dist/bundle/save-bytecode.js')
    change(CACHE, (bytes) => bytes.subarray(0, -1000))
    assert.equal(await report(), 'false,GError')
  })

  it('gives every file that imports a module the same instance', async () => {
    const program = `
      import { GError } from './dist/index.js'
      import { GError as fromItsFile } from './dist/errors/gerror.js'
      console.log(typeof GError, GError === fromItsFile)`
    assert.equal(await node('--input-type=module', '-e', program), 'function true')
  })
})
