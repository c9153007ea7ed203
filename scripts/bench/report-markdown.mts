import type { Machine } from './machine.mjs'
import type { Result } from './run-row.mjs'
import { BINDINGS } from './trials.mjs'
import { machineText, readingText, timeWithSpread, verdictText } from './wording.mjs'

function table(heading: string, columns: string[], rows: string[][]): string[] {
  if (rows.length === 0) return []
  const lines = [columns, columns.map(() => '---'), ...rows]
  return [`### ${heading}`, lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')]
}

function timesBeside(columns: string[], { times }: Result): string {
  return Object.entries(times)
    .filter(([contender]) => !columns.includes(contender))
    .map(([contender, time]) => `${contender}: ${timeWithSpread(time)}`)
    .join('; ')
}

function outcomeOf({ failure, targets, readings }: Result): string {
  if (failure !== undefined) return 'FAILED'
  return [
    ...targets.map(verdictText),
    ...readings.map((reading) => `${reading.what}: ${readingText(reading)}`),
  ].join('; ')
}

/** The "Results" section of docs/performance.md. */
export function markdownReport(command: string, machine: Machine, results: Result[]): string {
  const rowsIn = (section: Result['section'], cells: (result: Result) => string[]): string[][] =>
    results
      .filter((result) => result.section === section)
      .map((result) => [result.title, ...cells(result), outcomeOf(result)])
  const speeds = (result: Result): string[] => [
    ...BINDINGS.map((binding) => result.times[binding]).map((time) =>
      time ? timeWithSpread(time) : '',
    ),
    timesBeside(BINDINGS, result),
  ]
  return [
    `Measured with \`${command}\` on ${machineText(machine)}`,
    ...table('Speed', ['Work', ...BINDINGS, 'Others', 'Target'], rowsIn('speed', speeds)),
    ...table(
      'Growth',
      ['Work', 'Times', 'Target'],
      rowsIn('growth', (result) => [timesBeside([], result)]),
    ),
    ...table(
      'Memory',
      ['Work', 'Added'],
      rowsIn('memory', () => []),
    ),
  ].join('\n\n')
}
