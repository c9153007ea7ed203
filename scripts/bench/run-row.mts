import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Context, MemoryRow, Reading, Row, Target, TimedRow } from './row.mjs'
import { type Summary, summarize } from './statistics.mjs'

const DEFAULT_RUNS = 7

export interface Settings {
  scale: number
  runs?: number
  /** Report CPU time, where a trial knows it. */
  cpu: boolean
}

/** A target, and the ratio or the seconds that were measured for it. */
export type Verdict = Target & { value: number; holds: boolean }

export interface Result extends Pick<Row, 'name' | 'title' | 'section'> {
  /** Seconds for one operation, by contender. `ratio` is the first one's median over this one's. */
  times: Record<string, Summary & { ratio: number }>
  targets: Verdict[]
  readings: Reading[]
  holds: boolean
  /** Why there are no figures. */
  failure?: string
}

type Findings = Partial<Pick<Result, 'times' | 'targets' | 'readings' | 'failure'>> & {
  holds: boolean
}

function judge(target: Target, times: Result['times']): Verdict {
  if ('seconds' in target) {
    const value = Object.values(times)[0]?.median ?? NaN
    return { ...target, value, holds: value <= target.seconds }
  }
  const value = times[target.against]?.ratio
  if (value === undefined) throw new Error(`The row has no contender "${target.against}"`)
  return { ...target, value, holds: value <= target.atMost }
}

async function time(row: TimedRow, context: Context, settings: Settings): Promise<Findings> {
  const contenders = Object.entries(await row.prepare(context)).map(([name, trial]) => ({
    name,
    trial,
    samples: new Array<number>(),
  }))
  // In turn, and each round from another start, so that a change in the machine's load hits all.
  for (let round = 0; round < (settings.runs ?? row.runs ?? DEFAULT_RUNS); round++) {
    const first = round % contenders.length
    for (const { trial, samples } of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const { wall, cpu = wall } = await trial()
      samples.push(settings.cpu ? cpu : wall)
    }
  }
  const times: Result['times'] = {}
  let subject: number | undefined
  for (const { name, samples } of contenders) {
    const summary = summarize(samples)
    subject ??= summary.median
    times[name] = { ...summary, ratio: subject / summary.median }
  }
  const targets = row.targets.map((target) => judge(target, times))
  return { times, targets, holds: targets.every(({ holds }) => holds) }
}

async function read(row: MemoryRow, context: Context): Promise<Findings> {
  const readings = await row.read(context)
  return { readings, holds: readings.every(({ value, atMost }) => value <= atMost) }
}

/** Sets up a row, measures it and cleans up. A row that fails does not stop the others. */
export async function runRow(row: Row, settings: Settings): Promise<Result> {
  const releases: (() => unknown)[] = []
  const context: Context = {
    folder: mkdtempSync(join(tmpdir(), 'node-gio-bench-')),
    scaled: (amount) => Math.ceil(amount * settings.scale),
    defer: (release) => releases.unshift(release),
  }
  const removeFolder = (): void => rmSync(context.folder, { recursive: true, force: true })
  process.once('exit', removeFolder)
  const { name, title, section } = row
  const empty = { name, title, section, times: {}, targets: [], readings: [] }
  try {
    const findings = row.section === 'memory' ? read(row, context) : time(row, context, settings)
    return { ...empty, ...(await findings) }
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error)
    return { ...empty, holds: false, failure }
  } finally {
    for (const release of releases) await release()
    process.off('exit', removeFolder)
    removeFolder()
  }
}
