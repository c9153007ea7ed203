import { commandFor } from './commands.mjs'
import { runToEnd } from './processes.mjs'
import type { Target, Trial } from './row.mjs'

/** One of the works in a program. programs/measure/ has the other end, for each language. */
export interface Work {
  name: string
  args?: (string | number)[]
  /** How many operations are timed. */
  count: number
  /** How many are done before that; by default a fifth as many. */
  warmUp?: number
  /** What each operation adds to the sum that the program reports. */
  each: number
  /** Options for the program's interpreter. */
  flags?: string[]
}

/** Has a file in programs/ do a work, and gives what it printed. */
export function runWork(program: string, work: Work): Promise<string> {
  const { name, args = [], count, warmUp = Math.ceil(count / 5), flags = [] } = work
  const command = commandFor(program).toSpliced(1, 0, ...flags)
  return runToEnd([...command, ...[name, warmUp, count, ...args].map(String)])
}

export function wrongSum(program: string, { name, count, each }: Work, output: string): Error {
  return new Error(`${program} ${name} printed "${output}"; the right sum is ${each * count}`)
}

/** A trial of a file in programs/. */
export function programTrial(program: string, work: Work): Trial {
  return async () => {
    const output = await runWork(program, work)
    const [wall = NaN, cpu = NaN, sum] = output.split(' ').map(Number)
    if (sum !== work.each * work.count || !(wall > 0)) throw wrongSum(program, work, output)
    return { wall: wall / work.count, cpu: cpu / work.count }
  }
}

/** A trial that times a whole process. `check` throws if what it printed or wrote is wrong. */
export function processTrial(command: string[], check: (output: string) => void): Trial {
  return async () => {
    const start = performance.now()
    const output = await runToEnd(command)
    const wall = (performance.now() - start) / 1000
    check(output)
    return { wall }
  }
}

const FILES = {
  'node-gio': 'node-gio.mts',
  'node-gtk': 'node-gtk.cts',
  GJS: 'gjs.js',
  PyGObject: 'pygobject.py',
  C: 'plain.c',
}

export type Binding = keyof typeof FILES

export const BINDINGS = Object.keys(FILES) as Binding[]

export const AHEAD_OF_BOTH: Target[] = [
  { against: 'GJS', atMost: 1 },
  { against: 'PyGObject', atMost: 1 },
]

/** The same work by each binding's program in a folder of programs/. Slow ones may do less of it. */
export function trialsOf(
  topic: string,
  bindings: Binding[],
  work: Work,
  changes: Partial<Record<Binding, Partial<Work>>> = {},
): Record<string, Trial> {
  return Object.fromEntries(
    bindings.map((binding) => [
      binding,
      programTrial(`${topic}/${FILES[binding]}`, { ...work, ...changes[binding] }),
    ]),
  )
}
