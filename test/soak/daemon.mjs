// The program under test. It repeats the jobs of work/ until its input ends, and then must end by
// itself. It reports to main.mjs in lines of JSON.
import { setTimeout } from 'node:timers/promises'
import { inspect } from 'node:util'
import { chanceOf, seed } from '../faults/chance.mjs'
import { startGauges } from './gauges.mjs'
import { PLANTS } from './plants.mjs'

const settings = JSON.parse(process.env.SOAK_SETTINGS)
const report = (message) => console.log(JSON.stringify(message))
const counts = {}
const jobs = []
const cleanUps = []

/** What each kind of work is given. */
const daemon = {
  ...settings,
  /** Gives a function that adds to a count, which must then grow throughout the run. */
  counter(name) {
    counts[name] = 0
    return (amount = 1) => void (counts[name] += amount)
  },
  /** Has `job(chance)` run again and again, with rests of `rest` ms on average at pace 1. */
  repeat: (name, rest, job) => jobs.push({ name, rest, job }),
  /** Has `cleanUp` run after the last job. */
  atEnd: (cleanUp) => cleanUps.push(cleanUp),
  fail: (name, error) => report({ failure: `${name}: ${inspect(error)}` }),
}

const announced = {}
for (const kind of settings.kinds)
  Object.assign(announced, await (await import(`./work/${kind}.mjs`)).start(daemon))
for (const plant of settings.plants) await PLANTS[plant](daemon)

const collected = daemon.counter('forced collections')
daemon.repeat('collections', 1000, () => collected(void globalThis.gc()))

let working = true
const unfinished = new Set(jobs.map(({ name }) => name))
process.stdin.resume().on('end', () => {
  working = false
  report({ unfinished: [...unfinished] })
})

report(announced)
const stopGauges = startGauges((sample) => report({ sample: { ...sample, counts } }))
const seeds = chanceOf(seed)
await Promise.all(
  jobs.map(async ({ name, rest, job }) => {
    const chance = chanceOf(seeds.below(2 ** 32))
    while (await setTimeout(chance.below(2 * rest) / settings.pace).then(() => working)) {
      try {
        await job(chance)
      } catch (error) {
        daemon.fail(name, error)
      }
    }
    unfinished.delete(name)
    report({ unfinished: [...unfinished] })
  }),
)
for (const cleanUp of cleanUps) await cleanUp()
stopGauges()
