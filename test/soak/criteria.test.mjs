// The soak itself is outside the suite. This only checks its judge, on made-up runs.
import assert from 'node:assert/strict'
import { judge } from './criteria.mjs'

const END = { lasted: true, byItself: true, status: 0, seconds: 1 }

/** The criteria that a good run of 90 s fails, after these changes to each sample and to the run. */
function failuresOf(changeSample, changes) {
  const samples = Array.from({ length: 90 }, (_, seconds) => ({
    ...{ seconds, rss: 100, descriptors: 40, delay: { late: 100 }, counts: { saves: seconds } },
    ...changeSample?.(seconds),
  }))
  const verdicts = judge({
    samples,
    failures: [],
    logged: '',
    unfinished: [],
    end: END,
    ...changes,
  })
  return verdicts.flatMap(({ name, holds }) => (holds ? [] : name)).join('; ')
}

describe("the soak's criteria", () => {
  it('allow growth during the warm-up, and a peak later', () => {
    const grow = (second) => ({
      rss: 3 * Math.min(second, 30),
      descriptors: second === 80 ? 99 : 9,
    })
    assert.equal(failuresOf(grow), '')
  })

  for (const [defect, expected, changeSample, changes] of [
    ['a leak of memory', /^RSS is level$/, (second) => ({ rss: 100 + 0.3 * second })],
    ['a leak of descriptors', /^descriptors are level$/, (second) => ({ descriptors: second })],
    [
      'a standstill',
      /^every kind[^;]*$/,
      (second) => ({ counts: { saves: Math.min(second, 59) } }),
    ],
    ['a stall', /^timers[^;]*$/, (second) => second === 3 && { delay: { late: 101 } }],
    ['a loss', /^old or new, never else; every byte once$/, null, { failures: ['a byte'] }],
    ['a critical', /^nothing was logged$/, null, { logged: 'CRITICAL' }],
    ['a hang', /^the daemon ended by itself$/, null, { end: { ...END, byItself: false } }],
    ['an early end', /^the daemon ended by itself$/, null, { end: { ...END, lasted: false } }],
    ['a crash', /^the daemon ended by itself$/, null, { end: { ...END, status: 'SIGSEGV' } }],
    ['a run without samples', /^every kind.*RSS.*descriptors.*timers/, null, { samples: [] }],
  ]) {
    it(`refuse ${defect}`, () => assert.match(failuresOf(changeSample, changes), expected))
  }
})
