// As measure.cts, but prints what the process holds before and after the operations, as JSON.
import { readFileSync, readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { SetUp } from './measure.cjs'

export interface Usage {
  rss: number
  peakRss: number
  descriptors: number
  threads: number
}

export interface UsageReport {
  before: Usage
  after: Usage
  sum: number
}

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc') as () => void

/** GLib keeps idle threads of its pools for 15 seconds. */
const LONGEST_WAIT_MS = 20_000

function countIn(folder: string): number {
  return readdirSync(`/proc/self/${folder}`).length
}

/** Not maxRSS, which a child inherits. */
function peakRss(): number {
  return 1024 * Number(/VmHWM:(.*) kB/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
}

async function settledUsage(expectedThreads = Infinity): Promise<Usage> {
  // Finalizers run between turns of the loop, and what they release may be garbage in turn.
  for (let round = 0; round < 5; round++) {
    collectGarbage()
    await sleep(200)
  }
  const deadline = performance.now() + LONGEST_WAIT_MS
  while (countIn('task') > expectedThreads && performance.now() < deadline) await sleep(200)
  return {
    rss: process.memoryUsage.rss(),
    peakRss: peakRss(),
    descriptors: countIn('fd'),
    threads: countIn('task'),
  }
}

export async function watchUsage(works: Record<string, SetUp>): Promise<never> {
  const [name = '', warmUp, count, ...args] = process.argv.slice(2)
  const operations = await works[name]?.(...args)
  if (!operations) throw new Error(`No work is named "${name}"`)
  if (Number(warmUp) > 0) await operations(Number(warmUp))
  const before = await settledUsage()
  const sum = await operations(Number(count))
  const after = await settledUsage(Number(warmUp) > 0 ? before.threads : Infinity)
  const report: UsageReport = { before, after, sum }
  console.log(JSON.stringify(report))
  process.exit()
}
