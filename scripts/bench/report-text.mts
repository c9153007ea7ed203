import type { Result } from './run-row.mjs'
import { ratio, readingText, timeWithSpread, verdictText } from './wording.mjs'

/** One row, for a terminal. */
export function resultText({ name, title, times, targets, readings, failure }: Result): string {
  const lines = [
    ...Object.entries(times).map(([contender, time], index) => {
      const comparison = index === 0 ? '' : ratio(time.ratio).padStart(10)
      return contender.padEnd(20) + timeWithSpread(time).padStart(16) + comparison
    }),
    ...targets.map((verdict) => `Target: ${verdictText(verdict)}`),
    ...readings.map((reading) => `${reading.what}: ${readingText(reading)}`),
    ...(failure === undefined ? [] : [`FAILED: ${failure}`]),
  ]
  return [`${title.replaceAll('`', '')} [${name}]`, ...lines].join('\n  ')
}
