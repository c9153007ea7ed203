import type { Row, Target } from '../row.mjs'
import { AHEAD_OF_BOTH, BINDINGS, trialsOf } from '../trials.mjs'

interface Counts {
  count: number
  /** node-gtk takes most of a millisecond for a callback. */
  nodeGtk?: number
}

function row(name: string, title: string, counts: Counts, targets: Target[]): Row {
  const { count, nodeGtk = count } = counts
  return {
    section: 'speed',
    name,
    title,
    targets,
    runs: 5,
    prepare: ({ scaled }) =>
      trialsOf(
        'objects',
        BINDINGS,
        { name, count: scaled(count), each: 1 },
        { 'node-gtk': { count: scaled(nodeGtk) } },
      ),
  }
}

export const objectRows: Row[] = [
  row('call', 'Plain method call', { count: 2_000_000 }, [{ against: 'GJS', atMost: 0.8 }]),
  row('property', 'Property read', { count: 1_000_000 }, [{ against: 'GJS', atMost: 0.7 }]),
  row('signal', 'Signal to one handler', { count: 300_000 }, AHEAD_OF_BOTH),
  row('idle', 'Idle callback', { count: 100_000, nodeGtk: 400 }, AHEAD_OF_BOTH),
  row('new-for-path', '`File.newForPath`', { count: 100_000 }, [{ against: 'GJS', atMost: 0.5 }]),
]
