import { MIB, makeFile } from '../make-file.mjs'
import { leakRow, usageOf } from '../memory.mjs'
import type { Row } from '../row.mjs'

const PROGRAM = 'memory/node-gio.mts'

const DROPPED = {
  bytes: '`GLib.Bytes` of 2 MB',
  variants: 'variants of 2 MB',
  'input-streams': 'memory input streams of 2 MB',
  'output-streams': 'memory output streams of 2 MB',
  converters: 'zlib converter streams over 1 MB',
  pixbufs: 'pixbufs of 4 MB',
  textures: 'textures of 4 MB',
  nodes: 'render nodes of 4 MB',
  surfaces: 'cairo surfaces of 4 MB',
  buffers: 'GStreamer buffers of 4 MB',
  memories: 'GStreamer memories of 4 MB',
  lists: 'GStreamer buffer lists of 4 MB',
  samples: 'video frames of 3.7 MB',
  bodies: 'Soup bodies of 2 MB',
  unknown: 'objects of unknown size, 2 MB',
}

/** Garbage that holds native memory must not pile up, whether or not the loop turns. */
function droppedRow([name, values]: [string, string]): Row {
  return {
    section: 'memory',
    name: `memory-dropped-${name}`,
    title: `Drop 1,000 ${values}`,
    async read({ scaled }) {
      const readings = []
      for (const pace of ['a turn each', 'one turn']) {
        const work = { name, args: [pace], count: scaled(1000), warmUp: 0, each: 1 }
        const { before, after } = await usageOf('memory/dropped.mjs', work)
        const value = (after.peakRss - before.rss) / MIB
        readings.push({ what: `Peak RSS, ${pace}`, value, unit: ' MiB', atMost: 150 })
      }
      return readings
    },
  }
}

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
  ...Object.entries(DROPPED).map(droppedRow),
]
