import assert from 'node:assert/strict'
import { source } from '../support/sources.mjs'

const { expand, loadOverridesWith, override, withOverrides } = source('runtime/override')

describe('override', () => {
  let count = 0

  /** A function with these overrides, which refuses any argument but a number, and logs its steps. */
  function overridden(log, ...overrides) {
    const id = `Sample.Thing${++count}.run`
    let isLoaded = false
    const load = () => {
      if (isLoaded) return
      isLoaded = true
      for (const how of overrides) override(id, how)
    }
    loadOverridesWith(new Map([[`sample/Thing${count}`, load]]))
    const verify = (_, [value]) => assert.equal(typeof value, 'number')
    const call = (receiver, args) => {
      verify(receiver, args)
      log.push(`call ${args[0]}`)
      return args[0]
    }
    const run = withOverrides([id], id, call, verify)
    return (...args) => run(undefined, args)
  }

  const logging = (log, name) => ({
    check: () => void log.push(`check ${name}`),
    around({ proceed }) {
      const result = proceed(() => log.push(`first ${name}`))
      log.push(`after ${name}`)
      return result
    },
  })

  it('runs all checks, then each around inside the one before it', () => {
    const log = []
    assert.equal(overridden(log, logging(log, 'a'), logging(log, 'b'))(7), 7)
    assert.equal(log.join(), 'check a,check b,first a,first b,call 7,after b,after a')
  })

  it('has no effect if a later check refuses the call', () => {
    const log = []
    const run = overridden(log, logging(log, 'a'), { check: () => assert.fail('refused') })
    assert.throws(() => run(7), /refused/)
    assert.deepEqual(log, ['check a'])
  })

  it('has no effect if the arguments are wrong', () => {
    const log = []
    assert.throws(() => overridden(log, logging(log, 'a'))('7'), { code: 'ERR_ASSERTION' })
    assert.deepEqual(log, ['check a'])
  })

  it('judges the arguments after all conversions', () => {
    const log = []
    const toNumber = { around: ({ args, proceed }) => ((args[0] = Number(args[0])), proceed()) }
    assert.equal(overridden(log, logging(log, 'a'), toNumber)('7'), 7)
  })

  it('is refused outside the file of its type, where it could come too late', () => {
    assert.throws(() => override('Gio.Menu.append', {}), /belongs in lib\/overrides\/gio\/Menu/)
  })

  it('takes several ids in braces', () => {
    assert.deepEqual(expand('A.{get, set}_x{,_async}'), [
      'A.get_x',
      'A.get_x_async',
      'A.set_x',
      'A.set_x_async',
    ])
  })
})
