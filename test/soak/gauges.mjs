// What the daemon measures of itself.
import { readFileSync, readdirSync } from 'node:fs'

const TICK_MS = 5
const MEBIBYTE = 2 ** 20

/** The time, and how long the main thread has run and has waited for a processor, all in ms. */
function clocks() {
  let [running, waiting] = [NaN, NaN]
  try {
    ;[running, waiting] = readFileSync('/proc/thread-self/schedstat', 'latin1').split(' ')
  } catch {
    // Some kernels keep no such statistics. They explain a delay, and do not judge it.
  }
  return { now: performance.now(), running: running / 1e6, waiting: waiting / 1e6 }
}

/** For how many ms the host of a virtual machine has kept its processors from it. */
const stolenTime = () => 10 * Number(readFileSync('/proc/stat', 'latin1').split(/ +/, 9)[8])

/**
 * Calls `onSample` each second, with the worst delay of a timer since the last call. Gives a
 * function that takes a last sample and stops.
 */
export function startGauges(onSample) {
  const [start, startUsage] = [performance.now(), process.cpuUsage()]
  let [last, lastStolen, delay] = [clocks(), stolenTime(), { late: 0 }]

  function tick() {
    const next = clocks()
    const late = next.now - last.now - TICK_MS
    if (late > delay.late)
      delay = { late, running: next.running - last.running, waiting: next.waiting - last.waiting }
    last = next
  }

  function sample() {
    const { user, system } = process.cpuUsage(startUsage)
    const { rss, heapUsed, heapTotal } = process.memoryUsage()
    const stolen = stolenTime() - lastStolen
    lastStolen += stolen
    onSample({
      seconds: Math.round((performance.now() - start) / 1000),
      cpuSeconds: (user + system) / 1e6,
      rss: rss / MEBIBYTE,
      heapSize: heapTotal / MEBIBYTE,
      heap: heapUsed / MEBIBYTE,
      descriptors: readdirSync('/proc/self/fd').length,
      delay: { ...delay, stolen },
    })
    delay = { late: 0 }
  }

  const timers = [setInterval(tick, TICK_MS), setInterval(sample, 1000)]
  return () => {
    timers.forEach(clearInterval)
    tick()
    sample()
  }
}
