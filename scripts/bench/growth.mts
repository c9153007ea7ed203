import type { Context, Row, Trial } from './row.mjs'

/** A row that holds ten times the work to twelve times the time. */
export function growthRow(
  name: string,
  title: string,
  trialAt: (context: Context, factor: 1 | 10) => Trial,
): Row {
  return {
    section: 'growth',
    name: `growth-${name}`,
    title,
    targets: [{ against: 'small', atMost: 12 }],
    runs: 5,
    prepare: (context) => ({ large: trialAt(context, 10), small: trialAt(context, 1) }),
  }
}
