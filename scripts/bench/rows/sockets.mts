import { growthRow } from '../growth.mjs'
import type { Context, Row } from '../row.mjs'
import { programTrial, trialsOf, type Work } from '../trials.mjs'

/** A socket sends itself a byte, and waits for it among sockets that get nothing. */
function eventAmong(sockets: number, { scaled }: Context): Work {
  return { name: 'event', args: [sockets], count: scaled(2000), each: 1 }
}

export const socketRows: Row[] = [
  {
    section: 'speed',
    name: 'socket-event',
    title: 'One event with 1,000 idle sockets open',
    targets: [],
    runs: 5,
    prepare: (context) => trialsOf('sockets', ['node-gio', 'C'], eventAmong(1000, context)),
  },
  growthRow('sockets', 'One event among 1,000 idle sockets against 100', (context, factor) =>
    programTrial('sockets/node-gio.mts', eventAmong(100 * factor, context)),
  ),
]
