import { growthRow } from '../growth.mjs'
import type { Row } from '../row.mjs'
import { programTrial, trialsOf } from '../trials.mjs'

const ENTRIES = 20

// Entry i is "key<i>", and in turn the int32 i, the string "value<i>", true and the double i + 0.5.
// The result of the last operation is compared in full.
function row(name: string, title: string, atMost?: number): Row {
  return {
    section: 'speed',
    name: `variant-${name}`,
    title,
    targets: atMost ? [{ against: 'GJS', atMost }] : [],
    runs: 5,
    prepare({ scaled }) {
      const slow = { count: scaled(1500) }
      const work = { name, args: [ENTRIES], count: scaled(20_000), each: 1 }
      return trialsOf('variants', ['node-gio', 'GJS', 'PyGObject'], work, {
        GJS: slow,
        PyGObject: slow,
      })
    },
  }
}

export const variantRows: Row[] = [
  row('unpack', 'Unpack an `a{sv}` of 20', 0.1),
  row('pack', 'Pack it from its 20 variants', 0.2),
  row('build', 'Make the 20 variants too'),
  growthRow('variant', 'Pack and unpack 20,000 entries against 2,000', ({ scaled }, factor) =>
    programTrial('variants/node-gio.mts', {
      name: 'both',
      args: [factor * 2000],
      count: scaled(100 / factor),
      each: 1,
    }),
  ),
]
