// The benchmark. docs/performance.md describes its method.
import { parseArgs } from 'node:util'
import { describeMachine } from './machine.mjs'
import { markdownReport } from './report-markdown.mjs'
import { resultText } from './report-text.mjs'
import type { Row } from './row.mjs'
import { ROWS } from './rows/index.mjs'
import { type Result, runRow } from './run-row.mjs'
import { machineText } from './wording.mjs'

const USAGE = `Usage: npm run bench -- [OPTION...] [ROW...]

A ROW is a row's name, its first words, or a section: speed, growth or memory.

  --list       Name the rows
  --json       Print the results as JSON
  --markdown   Print the tables of docs/performance.md
  --runs N     Run each contender N times
  --scale X    Do X times the work; 0.05 gives a quick look
  --cpu        Report CPU time, which other load disturbs less
  --strict     Fail on a missed target too, not only on a wrong result`

function select(filters: string[]): Row[] {
  const matches = ({ name, section }: Row, filter: string): boolean =>
    section === filter || `${name}-`.startsWith(`${filter}-`)
  const unknown = filters.find((filter) => !ROWS.some((row) => matches(row, filter)))
  if (unknown !== undefined) throw new Error(`No row matches "${unknown}"; --list names them`)
  return ROWS.filter((row) => !filters.length || filters.some((filter) => matches(row, filter)))
}

function positive(option: string, text: string): number {
  const value = Number(text)
  if (value > 0 && Number.isFinite(value)) return value
  throw new Error(`--${option} must be a positive number; got "${text}"`)
}

async function main(): Promise<void> {
  const flag = { type: 'boolean' } as const
  const text = { type: 'string' } as const
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      help: flag,
      list: flag,
      json: flag,
      markdown: flag,
      runs: text,
      scale: text,
      cpu: flag,
      strict: flag,
    },
  })
  if (values.help) return console.log(USAGE)
  if (values.json && values.markdown) throw new Error('Give --json or --markdown, not both')
  const rows = select(positionals)
  if (values.list) return rows.forEach(({ name, title }) => console.log(name.padEnd(22) + title))
  const settings = {
    scale: positive('scale', values.scale ?? '1'),
    runs: values.runs === undefined ? undefined : positive('runs', values.runs),
    cpu: values.cpu ?? false,
  }

  const show = values.json || values.markdown ? console.error : console.log
  const machine = describeMachine()
  show(`${machineText(machine)}\nMedians with their spread, and the first one's ratio to each.`)
  const results: Result[] = []
  for (const row of rows) {
    const result = await runRow(row, settings)
    show(`\n${resultText(result)}`)
    results.push(result)
  }

  const missed = results.filter(({ holds }) => !holds)
  show(missed.length ? `\nNot held: ${missed.map(({ name }) => name).join(', ')}` : '\nAll hold.')
  const command = ['npm run -s bench --', ...process.argv.slice(2)].join(' ')
  if (values.json) console.log(JSON.stringify({ machine, settings, results }, null, 2))
  if (values.markdown) console.log(markdownReport(command, machine, results))
  if (missed.some(({ failure }) => values.strict || failure !== undefined)) process.exitCode = 1
}

// By way of "exit", where the running row cleans up.
process.once('SIGINT', () => process.exit(130))
process.once('SIGTERM', () => process.exit(143))

try {
  await main()
} catch (error) {
  console.error(error instanceof Error ? error.message : String(error))
  process.exitCode = 1
}
