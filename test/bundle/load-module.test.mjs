import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { damagedInstall } from '../support/damaged-install.mjs'
import { runCommand } from '../support/run-program.mjs'

const CACHE = `build/bytecode-${process.version}-${process.arch}/core`

describe('the bundles', () => {
  let folder
  async function node(...args) {
    const { code, stdout, stderr } = await runCommand(process.execPath, args, { cwd: folder })
    assert.equal(code, 0, stderr)
    return stdout.trim()
  }
  const report = () =>
    node(
      '-p',
      `const { GError } = require('./dist');
       [require('./dist/bundle/load-module').loadedBundles().core, GError.prototype.name].join()`,
    )
  function change(file, edit) {
    writeFileSync(join(folder, file), edit(readFileSync(join(folder, file))))
  }

  beforeEach(() => (folder = damagedInstall({})))

  it('work without saved bytecode, and use it once it is there', async () => {
    assert.equal(await report(), 'false,GError')
    await node('dist/bundle/save-bytecode.js')
    assert.equal(await report(), 'true,GError')
  })

  it('run a patched source, even one of the same length', async () => {
    await node('dist/bundle/save-bytecode.js')
    change('dist/bundles.js', (code) => String(code).replace("value: 'GError'", "value: 'Patch!'"))
    assert.equal(await report(), 'false,Patch!')
  })

  it('ignore bytecode that is cut short', async () => {
    await node('dist/bundle/save-bytecode.js')
    change(CACHE, (bytes) => bytes.subarray(0, -1000))
    assert.equal(await report(), 'false,GError')
  })

  for (const hasBytecode of [false, true]) {
    it(`name their file's lines in a stack, ${hasBytecode ? 'with' : 'without'} bytecode`, async () => {
      if (hasBytecode) await node('dist/bundle/save-bytecode.js')
      const stack = await node(
        '-p',
        `try { require('./dist').toReadable(1) } catch ({ stack }) { stack }`,
      )
      const [, line] = /toReadable \(.*bundles\.js:(\d+)/.exec(stack)
      const lines = readFileSync(join(folder, 'dist/bundles.js'), 'utf8').split('\n')
      assert.match(lines[line - 1], /toReadable: the stream/)
    })
  }

  it('need no file after the import', async () => {
    await node('dist/bundle/save-bytecode.js')
    const program = `
      const { Gio, GLib } = require('./dist')
      for (const path of ['dist', 'build']) fs.rmSync(path, { recursive: true })
      const stream = Gio.File.newForPath('package.json').read(null)
      GLib.Variant.pack('s', 'text').print(true) + stream.readBytes(1, null) + typeof stream[Symbol.dispose]`
    assert.equal(await node('-p', program), "'text'{function")
  })

  it('stay in the realm that a test runner such as Jest gives the loader', async () => {
    const program = `
      const file = require.resolve('./dist/bundle/load-module.js')
      const context = vm.createContext({ process, exports: {}, require, __dirname: path.dirname(file) })
      vm.runInContext(fs.readFileSync(file, 'utf8'), context)
      vm.runInContext('exports.loadModule("core", "model/names").camelCase instanceof Function', context)`
    assert.equal(await node('-p', program), 'true')
  })

  it('give every file that imports a module the same instance', async () => {
    const program = `
      import { GError } from './dist/index.js'
      import { GError as fromItsFile } from './dist/errors/gerror.js'
      console.log(typeof GError, GError === fromItsFile)`
    assert.equal(await node('--input-type=module', '-e', program), 'function true')
  })
})
