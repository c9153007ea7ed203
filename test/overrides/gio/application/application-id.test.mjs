import assert from 'node:assert/strict'
import fc from 'fast-check'
import { Gio, registerClass } from 'node-gio'
import { runProgram } from '../../../support/run-program.mjs'
import { application, assertEnded, program } from './support.mjs'

describe('an application id', () => {
  const ways = {
    'the constructor': (applicationId) => new Gio.Application({ applicationId }),
    "a subclass's constructor": (applicationId) =>
      new (registerClass(class WithId extends Gio.Application {}))({ applicationId }),
    'Application.new': (id) => Gio.Application.new(id, 0),
    setApplicationId: (id) => new Gio.Application().setApplicationId(id),
    'the property': (id) => (new Gio.Application().applicationId = id),
    setProperty: (id) => new Gio.Application().setProperty('application-id', id),
  }
  const rules = [
    ['1bad..id', /'1bad\.\.id' is not valid: an element must not begin with a digit, as "1bad"/],
    ['bad..id', /an element must not be empty/],
    ['org.example.', /an element must not be empty/],
    ['editor', /two or more elements/],
    ['', /two or more elements/],
    ['org.café', /may hold only .* not "é"/],
    [':1.5', /may hold only .* not ":"/],
    [`a.${'b'.repeat(254)}`, /at most 255 characters/],
  ]

  for (const [way, give] of Object.entries(ways)) {
    it(`is refused by ${way} with the rule that it breaks`, () => {
      for (const [id, message] of rules)
        assert.throws(() => give(id), { name: 'TypeError', message })
      for (const id of ['org.ex-ample._App2', `a.${'b'.repeat(253)}`, null]) give(id)
    })
  }

  it('is refused exactly when GLib finds it invalid', () => {
    const app = new Gio.Application()
    const unit = fc.constantFrom(...'aaaZZ..._-1: é\n')
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 6 }), (id) => {
        if (Gio.Application.idIsValid(id)) app.setApplicationId(id)
        else assert.throws(() => app.setApplicationId(id), /is not valid: /)
      }),
      { seed: 5, numRuns: 2000 },
    )
  })

  it('is checked by Gtk.Application and Adw.Application too', async () => {
    const source = program(`
      import { loadNamespace } from 'node-gio'
      for (const { Application } of [loadNamespace('Gtk', '4.0'), loadNamespace('Adw', '1')])
        for (const make of [() => Application.new('x', 0), () => new Application({ applicationId: 'x' })])
          try { make() } catch (error) { log(error.message.includes('two or more elements')) }`)
    assertEnded(await runProgram(source), [true, true, true, true])
  })

  it('is checked in --gapplication-app-id', async () => {
    const source = application(`app.on('activate', () => log(app.applicationId))`, {
      flags: ['CAN_OVERRIDE_APP_ID'],
    })
    assertEnded(await runProgram(source, { args: ['--gapplication-app-id', 'a.b'] }), ['a.b'])
    for (const args of [['--gapplication-app-id=a.1'], ['--gapplication-app-id', 'a.1']]) {
      const { code, stdout, stderr } = await runProgram(source, { args })
      assert.deepEqual([code, stdout], [1, ''])
      assert.match(stderr, /^--gapplication-app-id: .*'a\.1'.*begin with a digit/)
    }
  })
})
