import type { Usage, UsageReport } from './programs/measure/watch-usage.mjs'
import type { Context, Row } from './row.mjs'
import { runWork, type Work, wrongSum } from './trials.mjs'

/** What a program that calls `watchUsage` holds after its warm-up, and at its end. */
export async function usageOf(program: string, work: Work): Promise<UsageReport> {
  const output = await runWork(program, work)
  const report = JSON.parse(output) as UsageReport
  if (report.sum !== work.each * work.count) throw wrongSum(program, work, output)
  return report
}

type Details = Omit<Work, 'name'>

/** V8 would double its young generation at a moment of its own, which is no leak. */
const FIXED_YOUNG_GENERATION = ['--min-semi-space-size=16', '--max-semi-space-size=16']

/** A row whose work must leave RSS level, and no descriptor or thread behind. */
export function leakRow(
  name: string,
  title: string,
  program: string,
  prepare: (context: Context) => Details | Promise<Details>,
): Row {
  return {
    section: 'memory',
    name: `memory-${name}`,
    title,
    async read(context) {
      const work = { name, flags: FIXED_YOUNG_GENERATION, ...(await prepare(context)) }
      const { before, after } = await usageOf(program, work)
      const added = (key: keyof Usage): number => after[key] - before[key]
      return [
        { what: 'RSS', value: (100 * added('rss')) / before.rss, unit: '%', atMost: 10 },
        { what: 'descriptors', value: added('descriptors'), unit: '', atMost: 0 },
        { what: 'threads', value: added('threads'), unit: '', atMost: 0 },
      ]
    },
  }
}
