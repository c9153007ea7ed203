import assert from 'node:assert/strict'
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf } from './support/output-of.mjs'
import { projectRoot, runFile } from './support/run-program.mjs'
import { temporaryFolder } from './support/temporary-folder.mjs'

const printed = (source, options) => outputOf(source, { type: 'commonjs', ...options })
const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
const ENTRIES = Object.keys(exports)
  .filter((path) => exports[path].default)
  .map((path) => join('node-gio', path))

describe('each entry point, imported alone', () => {
  // Asks node-gtk for the namespace, so that nothing else of node-gio's is loaded by then.
  const check = (
    entry,
  ) => `const { Settings, Application } = require('node-gtk').require('Gio', '2.0')
    try { Settings.new('org.example.absent') } catch (error) { console.log(/not installed/.test(error.message)) }
    const { runAsync } = Application.prototype, listeners = process.listenerCount('exit')
    const { Gio, GError } = require('node-gio')
    console.log(typeof runAsync, runAsync === Gio.Application.prototype.runAsync, listeners === process.listenerCount('exit'))
    try { Gio.File.newForPath('/absent').read() } catch (error) { console.log(error instanceof GError) }
    const required = require('${entry}'), names = Object.keys(required)
    console.log(names.length > 0 && names.every((name) => first[name] === required[name]))`
  const expected = ['true', 'function true true', 'true', 'true']

  for (const entry of ENTRIES) {
    it(`has the overrides and the one runtime: ${entry}`, async () => {
      const imported = `import * as first from '${entry}'
        import { createRequire } from 'node:module'
        const require = createRequire(import.meta.url);`
      assert.deepEqual(await outputOf(imported + check(entry)), expected)
      assert.deepEqual(await printed(`const first = require('${entry}');${check(entry)}`), expected)
    })
  }

  it('shares each module with the others', () => {
    const dist = join(projectRoot, 'dist')
    const sources = readdirSync(dist, { recursive: true })
      .filter((file) => file.endsWith('.js.map') && !file.startsWith('cli'))
      .flatMap((file) => JSON.parse(readFileSync(join(dist, file), 'utf8')).sources)
      .map((path) => path.replace(/^(\.\.\/)+/, ''))
    assert.ok(sources.includes('lib/bootstrap.ts'))
    assert.deepEqual(sources, [...new Set(sources)])
  })
})

describe("a type's overrides", () => {
  it('are not run until it is used', async () => {
    const source = `const session = new (require('node:inspector').Session)()
      session.connect()
      session.post('Profiler.enable')
      session.post('Profiler.startPreciseCoverage', { callCount: true })
      const report = () => session.post('Profiler.takePreciseCoverage', (_, { result }) => {
        const run = result.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges[0].count)
        console.log(run.some(({ functionName }) => functionName.includes('overrides/gio/Settings/')))
      })
      const { Gio } = require('node-gio')
      Gio.File.newForPath('/').getPath()
      report()
      Gio.Settings
      report()`
    assert.deepEqual(await printed(source), ['false', 'true'])
  })

  it('leave a function that a test has replaced or mocked as it is', async () => {
    const source = `const { Gio } = require('node-gio')
      Gio.busUnownName = () => 'replaced'
      require('node:test').mock.method(Gio, 'busOwnName', () => 'mocked')
      require('node-gio/dbus')
      Gio.dbusIsName('a.b')
      console.log(Gio.busUnownName(1), Gio.busOwnName())`
    assert.deepEqual(await printed(source), ['replaced mocked'])
  })

  it('load in a test that has replaced readFileSync', async () => {
    const source = `const { GLib } = require('node-gio')
      let calls = 0
      require('node:fs').readFileSync = () => String(++calls)
      console.log(GLib.Variant.pack('b', true).print(false), calls)`
    assert.deepEqual(await printed(source), ['true 0'])
  })

  // node-gtk makes this class while it loads Gio, so nothing asks the namespace for it.
  it('reach an application from C, even when a test has replaced its class', async () => {
    const source = `const { Gio, GObject } = require('node-gio')
      Gio.Application = class Fake {}
      const addon = require(${JSON.stringify(join(projectRoot, 'build/Release/node_gio.node'))})
      const app = addon.construct(Number(GObject.typeFromName('GApplication')), '', [], [])
      console.log(typeof app.runAsync, Gio.Application.name)`
    assert.deepEqual(await printed(source), ['function Fake'])
  })

  it('reach an application that node-gtk made before the import', async () => {
    const source = `const { Application } = require('node-gtk').require('Gio', '2.0')
      const app = new Application()
      require('node-gio')
      console.log(typeof app.runAsync)
      try { Application.idIsValid(1) } catch (error) { console.log(error.message) }`
    const [runAsync, refusal] = await printed(source)
    assert.equal(runAsync, 'function')
    assert.match(refusal, /^Gio\.Application\.idIsValid: argument/)
  })
})

describe('a stack trace in a moved copy of the package', () => {
  let copy, program
  before(() => {
    const modules = join(temporaryFolder(), 'node_modules')
    copy = join(modules, 'node-gio')
    mkdirSync(copy, { recursive: true })
    for (const path of ['package.json', 'dist', 'build/Release/node_gio.node', 'build/bytecode'])
      cpSync(join(projectRoot, path), join(copy, path), { recursive: true })
    for (const name of ['node-gtk', 'lodash.camelcase'])
      symlinkSync(join(projectRoot, 'node_modules', name), join(modules, name))
    program = join(modules, '..', 'program.cjs')
    writeFileSync(
      program,
      "try { require('node-gio').getGType(1) } catch (e) { console.log(e.stack) }",
    )
  })

  it('names that folder, and never the one it was built in', async () => {
    const { stdout } = await runFile(program)
    assert.ok(stdout.includes(`${copy}/dist/`) && !stdout.includes(projectRoot), stdout)
  })

  it('does so too from bytecode that was saved there', async () => {
    const usesBytecode = join(copy, '..', '..', 'uses-bytecode.cjs')
    writeFileSync(
      usesBytecode,
      "require('node-gio'); console.log(!Object.keys(require.cache).some((file) => /core-/.test(file)))",
    )
    assert.equal((await runFile(usesBytecode)).stdout, 'false\n')
    assert.equal((await runFile(join(copy, 'dist/cli/save-bytecode.js'))).code, 0)
    assert.equal((await runFile(usesBytecode)).stdout, 'true\n')
    const { stdout } = await runFile(program)
    assert.ok(stdout.includes(`${copy}/dist/`) && !stdout.includes(projectRoot), stdout)
  })

  it('names the sources, with source maps on', async () => {
    const { stdout } = await runFile(program, { nodeArgs: ['--enable-source-maps'] })
    assert.ok(stdout.includes(`${copy}/lib/runtime/objects/register-class.ts:`), stdout)
    assert.ok(!stdout.includes(projectRoot), stdout)
  })
})
