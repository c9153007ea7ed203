import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { writeFileSync } from 'node:fs'
import { GObject, Gio, signalEvents, waitForSignal } from 'node-gio'
import { collectGarbage } from '../../support/collect-garbage.mjs'
import { temporaryFile } from '../../support/files.mjs'

class Counter extends GObject.Object {
  static signals = { count: { params: ['int'] } }

  countTo(last) {
    for (let number = 1; number <= last; number++) this.emit('count', number)
  }

  get isWatched() {
    const id = GObject.signalLookup('count', Counter)
    return GObject.signalHasHandlerPending(this, id, 0, true)
  }
}

describe('waitForSignal', () => {
  it('resolves with the first emission, and disconnects', async () => {
    const [counter, { signal }] = [new Counter(), new AbortController()]
    const waiting = waitForSignal(counter, 'count', { signal })
    counter.countTo(3)
    assert.deepEqual(await waiting, [1])
    assert.equal(counter.isWatched, false)
    assert.deepEqual(getEventListeners(signal, 'abort'), [])
  })

  it('rejects on abort, and for an unknown signal', async () => {
    const [counter, controller] = [new Counter(), new AbortController()]
    const waiting = waitForSignal(counter, 'count', { signal: controller.signal })
    controller.abort('enough')
    await assert.rejects(waiting, { name: 'AbortError', cause: 'enough' })
    assert.equal(counter.isWatched, false)
    await assert.rejects(waitForSignal(counter, 'cuont'), /"count"/)
  })

  it('keeps a FileMonitor from the garbage collector', async () => {
    const file = temporaryFile()
    const waiting = waitForSignal(file.monitorFile(0), 'changed')
    await collectGarbage()
    writeFileSync(file.getPath(), '')
    const [changed, other, event] = await waiting
    assert.deepEqual(
      [changed.getPath(), other, event],
      [file.getPath(), null, Gio.FileMonitorEvent.CREATED],
    )
  })
})

describe('signalEvents', () => {
  it('yields emissions in order, and disconnects on break', async () => {
    const [counter, seen] = [new Counter(), []]
    const events = signalEvents(counter, 'count')
    counter.countTo(5)
    for await (const [number] of events) if (seen.push(number) === 3) break
    assert.deepEqual(seen, [1, 2, 3])
    assert.equal(counter.isWatched, false)
  })

  it('gives what it has, then a RangeError, when it overflows', async () => {
    const [counter, seen] = [new Counter(), []]
    const events = signalEvents(counter, 'count')
    counter.countTo(2000)
    await assert.rejects(async () => {
      for await (const [number] of events) seen.push(number)
    }, /^RangeError: More than 1024 emissions of "count"/)
    assert.equal(seen.at(-1), 1024)
  })

  it('drops the oldest instead, if told to', async () => {
    const counter = new Counter()
    const events = signalEvents(counter, 'count', { limit: 2, overflow: 'drop-oldest' })
    counter.countTo(9)
    assert.deepEqual([(await events.next()).value, (await events.next()).value], [[8], [9]])
    events.close()
  })

  it('ends a pending read when it is closed', async () => {
    const events = signalEvents(new Counter(), 'count')
    const pending = events.next()
    events[Symbol.dispose]()
    assert.equal((await pending).done, true)
  })

  it('refuses misspelt options, and a bare AbortSignal', async () => {
    assert.throws(() => signalEvents(new Counter(), 'count', { limt: 1 }), /"limt".*"limit"/)
    await assert.rejects(
      waitForSignal(new Counter(), 'count', AbortSignal.abort()),
      /options must be a plain object/,
    )
  })

  it('refuses wrong options', () => {
    for (const options of [{ limit: 0 }, { overflow: 'grow' }, { signal: {} }]) {
      assert.throws(() => signalEvents(new Counter(), 'count', options), /options\.\w+ must be/)
    }
  })
})
