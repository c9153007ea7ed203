import assert from 'node:assert/strict'
import { join } from 'node:path'
import { outputOf } from './support/output-of.mjs'
import { projectRoot } from './support/run-program.mjs'

const DIST = `const dist = (path) => require(${JSON.stringify(join(projectRoot, 'dist'))} + '/' + path);`

async function resultOf(source) {
  return JSON.parse((await outputOf(DIST + source, { type: 'commonjs' })).join(''))
}

/** What some code attaches once node-gio has been imported, each as an id and a function's text. */
const attachedBy = (code) =>
  resultOf(`require('node-gio')
    const attached = []
    const record = (holder, name) => {
      const original = holder[name]
      holder[name] = function (id, entry) {
        attached.push([id, String(entry)])
        original.call(this, id, entry)
      }
    }
    record(dist('calls/registry').Registry.prototype, 'add')
    record(dist('classes/extensions'), 'extend')
    const { FEATURES } = dist('features')
    const more = ${code}
    console.log(JSON.stringify({ attached, more }))`)

describe('the features that load on demand', () => {
  it('have prefixes for all that any bundled module attaches', async () => {
    const all = await attachedBy(`(() => {
      const bundles = require('node:fs').readFileSync(${JSON.stringify(join(projectRoot, 'dist/bundles.js'))}, 'utf8')
      for (const [id] of bundles.matchAll(/(?<=^").*(?=": \\(function)/gm)) dist(id)
      return FEATURES.length
    })()`)
    assert.ok(all.attached.length > 200)
    const inTime = new Set()
    for (let index = 0; index < all.more; index++) {
      const feature = await attachedBy(`(FEATURES[${index}].load(), FEATURES[${index}].prefixes)`)
      for (const [id, text] of feature.attached)
        if (feature.more.some((prefix) => id.startsWith(prefix))) inTime.add(id + text)
    }
    const late = all.attached.filter(([id, text]) => !inTime.has(id + text)).map(([id]) => id)
    assert.deepEqual(late, [])
  })

  it('leave the functions that a namespace has handed out in place', async () => {
    const source = `const { Gio } = require('node-gio')
      const names = ['busOwnName', 'busOwnNameOnConnection', 'busUnownName']
      const first = names.map((name) => Gio[name])
      dist('dbus/gio')
      console.log(JSON.stringify(names.map((name, index) => Gio[name] === first[index])))`
    assert.deepEqual(await resultOf(source), [true, true, true])
  })

  it('leave a function that a test has replaced or mocked as it is', async () => {
    const source = `const { Gio } = require('node-gio')
      Gio.busUnownName = () => 'replaced'
      require('node:test').mock.method(Gio, 'busOwnName', () => 'mocked')
      dist('dbus/gio')
      console.log(JSON.stringify([Gio.busUnownName(1), Gio.busOwnName()]))`
    assert.deepEqual(await resultOf(source), ['replaced', 'mocked'])
  })

  it('stay unloaded in a program that only reads files', async () => {
    const source = `const { Gio } = require('node-gio')
      Gio.File.newForPath('/').queryInfoAsync('standard::name', 0).then(() =>
        console.log(JSON.stringify(Object.keys(dist('bundle/load-module').loadedBundles()))))`
    assert.deepEqual(await resultOf(source), ['core'])
  })

  it('are tried again after a failure, so that no guard is lost', async () => {
    const source = `const vm = require('node:vm'), { Gio } = require('node-gio')
      const attempt = () => { try { Gio.Settings.new('org.example.absent') } catch (error) { return error.message } }
      const { Script } = vm
      vm.Script = function () { throw new RangeError('stack') }
      const first = attempt()
      vm.Script = Script
      console.log(JSON.stringify([first, attempt()]))`
    const [first, second] = await resultOf(source)
    assert.equal(first, 'stack')
    assert.match(second, /org\.example\.absent/)
  })

  it('pass by a test that replaces readFileSync', async () => {
    const source = `const { GLib } = require('node-gio')
      let calls = 0
      require('node:fs').readFileSync = () => String(++calls)
      console.log(JSON.stringify([GLib.Variant.pack('b', true).print(false), calls]))`
    assert.deepEqual(await resultOf(source), ['true', 0])
  })

  // node-gtk has made the class by then, so nothing asks the namespace for it.
  const application = `dist('seam/addon').addon.construct(Number(GObject.typeFromName('GApplication')), '', [], [])`
  for (const [touch, code] of Object.entries({
    'a read': `typeof app.runAsync === 'function'`,
    'a test with "in"': `'runAsync' in app`,
    'a mock': `require('node:test').mock.method(app, 'getIsRegistered', () => true)()`,
    'a loop over its keys': `(() => { for (const key in app) if (key === 'applicationId') return true })()`,
    'a write': `(() => { try { app.applicationId = '.' } catch ({ message }) { return /application id/i.test(message) } })()`,
  })) {
    it(`reach an application from C at ${touch}`, async () => {
      const source = `const { GObject } = require('node-gio')
        const app = ${application}
        const before = 'application' in dist('bundle/load-module').loadedBundles()
        console.log(JSON.stringify([before, ${code}]))`
      assert.deepEqual(await resultOf(source), [false, true])
    })
  }

  it('reach an application from C when a test has replaced its class', async () => {
    const source = `const { Gio, GObject } = require('node-gio')
      Gio.Application = class Fake {}
      console.log(JSON.stringify([typeof ${application}.runAsync, Gio.Application.name]))`
    assert.deepEqual(await resultOf(source), ['function', 'Fake'])
  })

  it('reach an application that node-gtk made before the import', async () => {
    const source = `const { Application } = require('node-gtk').require('Gio', '2.0')
      const app = new Application()
      require('node-gio')
      let refusal
      try { Application.idIsValid(1) } catch (error) { refusal = error.message }
      console.log(JSON.stringify([typeof app.runAsync, refusal]))`
    const [runAsync, refusal] = await resultOf(source)
    assert.equal(runAsync, 'function')
    assert.match(refusal, /^Gio\.Application\.idIsValid: argument/)
  })
})
