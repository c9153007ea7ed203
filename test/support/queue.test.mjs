import assert from 'node:assert/strict'
import fc from 'fast-check'
import { source } from './sources.mjs'

const { Queue } = source('support/queue')

describe('a queue', () => {
  it('behaves as an array does, whichever items are taken out', () => {
    const step = fc.tuple(fc.constantFrom('push', 'push', 'shift', 'pop', 'remove'), fc.nat())
    const agrees = (steps) => {
      const [queue, array, places, rest] = [new Queue(), [], [], []]
      for (const [action, number] of steps) {
        if (action === 'push') {
          array.push(places.length)
          places.push(queue.push(places.length))
        } else if (action === 'remove') {
          const item = number % places.length
          const [expected] = array.includes(item) ? array.splice(array.indexOf(item), 1) : []
          assert.equal(queue.remove(places[item]), expected)
        } else assert.equal(queue[action](), array[action]())
        assert.equal(queue.size, array.length)
      }
      queue.drain((item) => rest.push(item))
      assert.deepEqual([rest, queue.size], [array, 0])
    }
    fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), agrees), { seed: 1 })
  })
})
