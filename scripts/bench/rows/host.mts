// What node-gio costs a program before it is used.
import { strictEqual } from 'node:assert'
import { commandFor } from '../commands.mjs'
import type { Row, Target, Trial } from '../row.mjs'
import { processTrial, programTrial } from '../trials.mjs'

function start(program: string): Trial {
  return processTrial(commandFor(`start/${program}`), (output) => strictEqual(output, 'hostname'))
}

function besideIdle(name: string, title: string, count: number, targets: Target[]): Row {
  return {
    section: 'speed',
    name: `node-${name}`,
    title,
    targets,
    runs: 11,
    prepare({ scaled }) {
      const work = { name, count: scaled(count), each: 1 }
      return {
        'node-gio': programTrial('node/with-node-gio.mts', work),
        'Node alone': programTrial('node/alone.mts', work),
      }
    },
  }
}

const UNNOTICED = [{ against: 'Node alone', atMost: 1.05 }]

export const hostRows: Row[] = [
  {
    section: 'speed',
    name: 'start',
    title: 'Start, import, first call (whole process)',
    targets: [{ against: 'node-gtk', atMost: 1.25 }],
    runs: 61,
    prepare: () => ({
      'node-gio': start('node-gio.cts'),
      'node-gtk': start('node-gtk.cts'),
      GJS: start('gjs.js'),
      PyGObject: start('pygobject.py'),
    }),
  },
  besideIdle('timers', "Node's timers, with node-gio imported and idle", 2_000_000, UNNOTICED),
  besideIdle('http', "Node's HTTP, likewise", 6000, UNNOTICED),
  besideIdle('turn', "An empty turn of Node's loop, likewise", 200_000, []),
]
