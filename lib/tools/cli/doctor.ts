import { parseArgs } from 'node:util'
import { OPTIONAL_CHECKS, runChecks, type Result } from '../doctor/diagnoses'

export const USAGE = `Usage: node-gio doctor [options]

Checks that this machine has what node-gio needs, and says how to get what it lacks.
The exit status is 1 if something required is missing.

Options:
  --json             Print the results as JSON
  --require NAMES    Also require these, separated by commas: ${OPTIONAL_CHECKS.join(', ')}
  --timeout SECONDS  How long one check may take (default: 20)
  -h, --help         Show this text`

interface Options {
  json?: boolean
  help?: boolean
  require: string[]
  timeout: number
}

function format({ title, required, status, detail, fix }: Result): string {
  const failure = required ? 'FAILED' : 'warning'
  const line = `${(status === 'failed' ? failure : status).padEnd(9)}${title.padEnd(16)}${detail}`
  if (!fix) return line
  const { advice, ...commands } = fix
  const steps = [...advice.split('\n'), ...Object.values(commands).map((command) => `  ${command}`)]
  return [line, ...steps].join(`\n${' '.repeat(9)}`)
}

function parseRequired(lists: string[]): string[] {
  const names = lists.flatMap((list) => list.split(','))
  const unknown = names.find((name) => !OPTIONAL_CHECKS.includes(name))
  if (unknown === undefined) return names
  const expected = OPTIONAL_CHECKS.join(', ')
  throw new TypeError(`--require: got ${JSON.stringify(unknown)}; expected one of ${expected}`)
}

function parseSeconds(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text)
  throw new RangeError(`--timeout: got ${JSON.stringify(text)}; expected a whole number of seconds`)
}

export function parse(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      json: { type: 'boolean' },
      require: { type: 'string', multiple: true, default: [] },
      timeout: { type: 'string', default: '20' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  return {
    ...values,
    require: parseRequired(values.require),
    timeout: parseSeconds(values.timeout),
  }
}

export function run(options: Options): number {
  const checks = runChecks(options.require, options.timeout)
  const ok = checks.every(({ required, status }) => status === 'ok' || !required)
  if (options.json) {
    console.log(JSON.stringify({ ok, checks }, null, 2))
  } else {
    console.log(checks.map(format).join('\n'))
    console.log(ok ? '\nnode-gio is ready.' : '\nSomething required is missing.')
  }
  return ok ? 0 : 1
}
