import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { growthRow } from '../growth.mjs'
import { MIB, makeFile } from '../make-file.mjs'
import type { Context, Row, TimedRow, Trial } from '../row.mjs'
import { AHEAD_OF_BOTH, BINDINGS, programTrial, trialsOf, type Work } from '../trials.mjs'

const PROGRAM = 'files/node-gio.mts'

function queryInfo(context: Context, inFlight: number): Record<string, Trial> {
  const size = 1234
  const args = [makeFile(context, size), inFlight]
  const work = { name: 'query-info', args, count: context.scaled(15_000), each: size }
  return {
    ...trialsOf('files', BINDINGS, work, { 'node-gtk': { count: context.scaled(400) } }),
    'GJS by callback': programTrial('files/gjs.js', { ...work, name: 'query-info-by-callback' }),
    'node-gio, no stacks': programTrial(PROGRAM, { ...work, flags: ['--stack-trace-limit=0'] }),
  }
}

/** The sum is of the length and the last byte. */
function loadContents(context: Context, size: number): Work {
  const args = [makeFile(context, size)]
  return { name: 'load-contents', args, count: context.scaled(20), each: size + 1 }
}

/** The sum is of the lengths of the names. */
function listing({ folder }: Context, entries: number): Work {
  const path = join(folder, String(entries))
  const nameLength = 12
  mkdirSync(path)
  for (let i = 0; i < entries; i++)
    writeFileSync(join(path, String(i).padStart(nameLength, '0')), '')
  return { name: 'list', args: [path], count: 1, each: entries * nameLength }
}

function streaming(context: Context, mebibytes: number): Work {
  const size = mebibytes * MIB
  return { name: 'stream', args: [makeFile(context, size)], count: 1, warmUp: 0, each: size }
}

const speed: Omit<TimedRow, 'section'>[] = [
  {
    name: 'query-info-one',
    title: 'Awaited `queryInfoAsync`, one at a time',
    targets: [{ against: 'GJS', atMost: 0.7 }],
    prepare: (context) => queryInfo(context, 1),
  },
  {
    name: 'query-info-64',
    title: 'The same with 64 in flight',
    targets: AHEAD_OF_BOTH,
    prepare: (context) => queryInfo(context, 64),
  },
  {
    name: 'load-contents',
    title: '`loadContents`, 8 MiB',
    targets: [{ against: 'GJS', atMost: 0.9 }],
    runs: 5,
    prepare: (context) =>
      trialsOf('files', BINDINGS, loadContents(context, 8 * MIB), {
        'node-gtk': { count: 1, warmUp: 0 },
      }),
  },
  {
    name: 'list',
    title: 'List 50,000 files asynchronously',
    targets: [{ against: 'GJS', atMost: 1 }],
    runs: 3,
    prepare: (context) => trialsOf('files', BINDINGS, listing(context, context.scaled(50_000))),
  },
  {
    name: 'stream',
    title: 'Stream 1 GiB through `toReadable`',
    targets: [{ against: 'C', atMost: 1.3 }],
    runs: 5,
    prepare(context) {
      const work = streaming(context, context.scaled(1024))
      return {
        ...trialsOf('files', ['node-gio', 'C'], work),
        'C, 512 KiB reads': programTrial('files/plain.c', {
          ...work,
          args: [...(work.args ?? []), MIB / 2],
        }),
        'node:fs': programTrial('files/node-fs.mts', work),
      }
    },
  },
]

export const fileRows: Row[] = [
  ...speed.map((row): Row => ({ ...row, section: 'speed' })),
  growthRow('entries', 'List 50,000 files against 5,000', (context, factor) =>
    programTrial(PROGRAM, listing(context, factor * context.scaled(5000))),
  ),
  growthRow('bytes', 'Stream 500 MiB against 50', (context, factor) =>
    programTrial(PROGRAM, { ...streaming(context, factor * context.scaled(50)), warmUp: 1 }),
  ),
]
