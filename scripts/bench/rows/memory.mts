import { MIB, makeFile } from '../make-file.mjs'
import { leakRow, usageOf } from '../memory.mjs'
import type { Row } from '../row.mjs'

const PROGRAM = 'memory/node-gio.mts'

export const memoryRows: Row[] = [
  {
    section: 'memory',
    name: 'memory-stream',
    title: 'Stream 1 GiB through `toReadable`',
    async read(context) {
      const size = context.scaled(1024) * MIB
      const args = [makeFile(context, size)]
      const work = { name: 'stream', args, count: 1, warmUp: 0, each: size }
      const { before, after } = await usageOf(PROGRAM, work)
      const value = (after.peakRss - before.rss) / MIB
      return [{ what: 'Peak RSS', value, unit: ' MiB', atMost: 100 }]
    },
  },
  leakRow('operations', 'A million async operations', PROGRAM, (context) => ({
    args: [makeFile(context, 7)],
    count: context.scaled(1_000_000),
    each: 7,
  })),
  leakRow('signals', 'A million signals', PROGRAM, ({ scaled }) => ({
    count: scaled(1_000_000),
    each: 1,
  })),
  leakRow('errors', '100,000 errors', PROGRAM, ({ folder, scaled }) => ({
    args: [`${folder}/missing`],
    count: scaled(100_000),
    each: 1,
  })),
]
