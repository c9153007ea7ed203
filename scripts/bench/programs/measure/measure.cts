// PROGRAM WORK WARM-UP COUNT [ARG...] prints the seconds and CPU seconds of COUNT operations, and
// the sum of their results. The files beside this one do the same for the other languages.

/** Does that many operations, and gives the sum of their results. */
export type Operations = (count: number) => number | Promise<number>

/** Sets up a work, which is not timed. */
export type SetUp = (...args: string[]) => Operations | Promise<Operations>

/** Awaits only what is a Promise: node-gtk cannot run its loop from a microtask. */
export async function measure(works: Record<string, SetUp>): Promise<never> {
  const [name = '', warmUp, count, ...args] = process.argv.slice(2)
  const setUp = works[name]?.(...args)
  if (!setUp) throw new Error(`No work is named "${name}"`)
  const operations = setUp instanceof Promise ? await setUp : setUp
  const warming = Number(warmUp) > 0 && operations(Number(warmUp))
  if (warming instanceof Promise) await warming

  const cpuBefore = process.cpuUsage()
  const start = performance.now()
  const running = operations(Number(count))
  const sum = running instanceof Promise ? await running : running
  const seconds = (performance.now() - start) / 1e3
  const { user, system } = process.cpuUsage(cpuBefore)
  console.log(`${seconds} ${(user + system) / 1e6} ${sum}`)
  process.exit()
}
