import assert from 'node:assert/strict'
import { GError, GLib, GObject, Gio, waitForSignal } from 'node-gio'
import { collectGarbage, collectUntil } from '../support/collect-garbage.mjs'
import { loadTestLibrary } from './test-libraries.mjs'

describe('Regress', () => {
  let R
  before(() => {
    R = loadTestLibrary('Regress')
  })

  /** The arguments of each call that `run` makes to the function it is given. */
  function callsDuring(run, result) {
    const calls = []
    run((...args) => (calls.push(args), result))
    return calls
  }

  /** Gives `use` a function that returns `result`, and keeps only a weak reference to it. */
  function weakly(use, result) {
    const callback = () => result
    use(callback)
    return new WeakRef(callback)
  }

  describe('callbacks', () => {
    it('return values, as often as C calls them', () => {
      assert.equal(
        R.testCallback(() => 42),
        42,
      )
      assert.equal(
        R.testMultiCallback(() => 21),
        42,
      )
      assert.equal(
        R.testCallbackUserData((...args) => args.length + 7),
        7,
      )
    })

    it('may be left out where C allows it', () => {
      assert.deepEqual([R.testCallback(null), R.testMultiCallback()], [0, 0])
      assert.throws(() => R.testCallbackUserData(null), /"callback" must be a function/)
    })

    it('work for functions, methods and static methods', () => {
      const object = new R.TestObj()
      const method = (callback) => object.instanceMethodCallback(callback)
      const { testSimpleCallback, testNoptrCallback, TestObj } = R
      for (const run of [
        testSimpleCallback,
        testNoptrCallback,
        TestObj.staticMethodCallback,
        method,
      ])
        assert.deepEqual(callsDuring(run, 0), [[]])
    })

    it('get arrays without their lengths', () => {
      const args = [
        [-1, 0, 1, 2],
        ['one', 'two', 'three'],
      ]
      assert.deepEqual(callsDuring(R.testArrayCallback, 0), [args, args])
    })

    it('replace an inout array', () => {
      assert.equal(
        R.testArrayInoutCallback((ints) => ints.slice(1)),
        3,
      )
    })

    it('get hash tables', () => {
      const table = { a: 1, b: -2 }
      assert.deepEqual(
        callsDuring((callback) => R.testHashTableCallback(table, callback)),
        [[table]],
      )
    })

    it('get errors that are lent, given or null', () => {
      const [[lent]] = callsDuring(R.testGerrorCallback)
      const [[given]] = callsDuring(R.testOwnedGerrorCallback)
      assert.ok(lent.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_SUPPORTED))
      assert.equal(given.message, 'regression test owned error')
      assert.deepEqual(callsDuring(R.testNullGerrorCallback), [[null]])
    })

    it('give C its own reference to an object', async () => {
      const object = new R.TestObj({ int: 5 })
      for (let round = 0; round < 3; round++) R.testCallbackReturnFull(() => object)
      await collectGarbage()
      assert.equal(object.int, 5)
    })

    it('work amid outputs', () => {
      const calls = callsDuring((callback) => {
        assert.deepEqual(R.testTortureSignature2(42, callback, 'fóo', 7), [42, 84, 10])
      }, 0)
      assert.equal(calls.length, 1)
    })

    it('are released when the call returns', async () => {
      const callback = weakly(R.testCallback, 1)
      await collectUntil(() => !callback.deref())
    })

    it('live until C notifies, and no longer', async () => {
      const kept = [weakly(R.testCallbackDestroyNotify, 40), weakly(R.TestObj.newCallback, 2)]
      await collectGarbage()
      assert.equal(R.testCallbackThawNotifications(), 42)
      await collectUntil(() => kept.every((callback) => !callback.deref()))
    })

    it('live on where C has a notifier but no user data', async () => {
      weakly(R.testCallbackDestroyNotifyNoUserData, 42)
      await collectGarbage()
      assert.equal(R.testCallbackThawNotifications(), 42)
    })
  })

  describe('closures', () => {
    it('are plain functions, with arguments and a result', () => {
      assert.equal(
        R.testClosure(() => 42),
        42,
      )
      assert.equal(
        R.testClosureOneArg((value) => value + 1, 41),
        42,
      )
    })

    it('pass variants and null', () => {
      const wrap = (variant) => variant && GLib.Variant.newVariant(variant)
      assert.equal(R.testClosureVariant(wrap, GLib.Variant.newInt32(1)).print(false), '<1>')
      assert.equal(R.testClosureVariant(wrap, null), null)
    })
  })

  describe('async callbacks', () => {
    it('live until their one call, and no longer', async () => {
      const callback = weakly(R.testCallbackAsync, 44)
      await collectGarbage()
      assert.equal(R.testCallbackThawAsync(), 44)
      await collectUntil(() => !callback.deref())
    })

    it('get a result from the loop', async () => {
      const [source, result] = await new Promise((resolve) => {
        R.testAsyncReadyCallback((...args) => resolve(args))
      })
      assert.equal(source, null)
      assert.ok(result instanceof Gio.AsyncResult)
    })
  })

  describe('signals', () => {
    function emitted(name, emit, result) {
      const object = new R.TestObj()
      const calls = callsDuring((handler) => emit(object.on(name, handler)), result)
      assert.equal(calls.length, 1)
      return calls[0]
    }
    const echoed = (name, ...args) => emitted(name, (object) => object.emit(name, ...args))

    it('run in each phase, and with details', () => {
      for (const name of ['test', 'first', 'cleanup', 'all', 'all::detail'])
        assert.deepEqual(echoed(name), [])
    })

    it('carry arrays of every kind', () => {
      assert.deepEqual(echoed('sig-with-strv', ['a', 'é']), [['a', 'é']])
      assert.deepEqual(echoed('sig-with-array-prop', [1, 2 ** 32 - 1]), [[1, 2 ** 32 - 1]])
      assert.deepEqual(echoed('sig-with-array-len-prop', [1, 2]), [[1, 2]])
      assert.deepEqual(echoed('sig-with-array-len-prop', null), [null])
      const fromC = emitted('sig-with-array-len-prop', (object) => object.emitSigWithArrayLenProp())
      assert.deepEqual(fromC, [[0, 1, 2, 3, 4]])
    })

    it('carry a table of values', () => {
      const [table] = echoed('sig-with-hash-prop', { a: 1, b: 'two' })
      assert.deepEqual([table.a.getInt(), table.b.getString()], [1, 'two'])
    })

    it('carry objects and records that outlive the emission', async () => {
      const [object] = emitted('sig-with-obj', (emitter) => emitter.emitSigWithObj())
      const [record] = echoed('test-with-static-scope-arg', new R.TestSimpleBoxedA({ someInt: 4 }))
      await collectGarbage()
      assert.deepEqual([object.int, record.someInt], [3, 4])
    })

    it('carry errors and null', () => {
      const [error] = emitted('sig-with-gerror', (object) => object.emitSigWithError())
      assert.ok(error instanceof GError)
      assert.equal(error.message, 'Something failed')
      assert.deepEqual(
        emitted('sig-with-gerror', (object) => object.emitSigWithNullError()),
        [null],
      )
    })

    it('carry and return 64-bit integers', () => {
      const [signed, unsigned] = [2n ** 63n - 1n, 2n ** 64n - 1n]
      assert.deepEqual(
        emitted('sig-with-int64-prop', (object) => object.emitSigWithInt64(), signed),
        [signed],
      )
      assert.deepEqual(
        emitted('sig-with-uint64-prop', (object) => object.emitSigWithUint64(), unsigned),
        [unsigned],
      )
    })

    it('change an inout argument', () => {
      assert.deepEqual(
        emitted('sig-with-inout-int', (object) => object.emitSigWithInoutInt(), 43),
        [42],
      )
    })

    it('carry a cairo context', () => {
      const [context] = emitted('sig-with-foreign-struct', (object) =>
        object.emitSigWithForeignStruct(),
      )
      R.testCairoContextNoneIn(context)
      assert.equal(context.getLineWidth(), 2)
    })

    it('come from an interface', () => {
      const object = new R.TestSubObj()
      const calls = callsDuring((handler) => object.on('interface-signal', handler).emitSignal())
      assert.deepEqual(calls, [[null]])
    })

    it('can be awaited', async () => {
      const object = new R.TestObj()
      const notified = waitForSignal(object, 'notify::int')
      object.int = 1
      const [spec] = await notified
      assert.deepEqual([spec.name, spec.valueType], ['int', GObject.TYPE_INT])
    })
  })

  describe('cairo values', () => {
    it('go back to C, and are freed once', async () => {
      for (let round = 0; round < 3; round++) {
        for (const make of ['NoneReturn', 'FullReturn', 'FullOut']) {
          const surface = R[`testCairoSurface${make}`]()
          await collectGarbage()
          R.testCairoSurfaceNoneIn(surface)
        }
        R.testCairoContextNoneIn(R.testCairoContextFullReturn())
      }
    })

    it('are told apart', () => {
      assert.throws(
        () => R.testCairoSurfaceNoneIn(R.testCairoContextFullReturn()),
        /must be a cairo.Surface/,
      )
      const forged = Object.create(R.testCairoSurfaceFullReturn())
      assert.throws(() => R.testCairoSurfaceNoneIn(forged), /must be a cairo.Surface/)
    })
  })
})
