// A sweep tries many things that could each end the process. It runs in a child, which is started
// again after whatever ended it, so that one run lists every crash.
import { writeSync } from 'node:fs'
import { startFile } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

/** A child that prints nothing for this long hangs. */
const PATIENCE = 120_000

function print(value) {
  const line = Buffer.from(`${JSON.stringify(value)}\n`)
  for (let written = 0; written < line.length;) {
    try {
      written += writeSync(1, line, written)
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error
    }
  }
}

const fatalParts = new Set(JSON.parse(process.env.SWEEP_FATAL_PARTS ?? '[]'))

/**
 * In the child: announces a part of a step, and says whether to do it. A part that ends the process
 * is reported once: the step is then run again without it, and so are the later steps. So is a
 * subject that has ended it twice, which spares a restart for each of its other parts.
 */
export function begin(part, subject) {
  if (fatalParts.has(part) || fatalParts.has(subject)) return false
  print({ part, subject })
  return true
}

/**
 * In the child: runs `[name, step]` pairs. What a step returns or throws goes to the parent.
 * `SWEEP_ONLY` is a pattern for the names of the steps to run.
 */
export async function runSteps(steps) {
  const only = new RegExp(process.env.SWEEP_ONLY ?? '')
  const chosen = steps.filter(([name]) => only.test(name))
  for (const [name, step] of chosen.slice(Number(process.argv[2] ?? 0))) {
    print({ name })
    try {
      print({ outcome: await step() })
    } catch (error) {
      print({ failure: error.message })
    }
  }
  print({ finished: true })
}

function runChild(file, options) {
  const child = startFile(file, { input: '', ...options })
  const watchdog = setTimeout(() => child.kill('SIGKILL'), PATIENCE)
  child.stdout.on('data', () => watchdog.refresh())
  return child.exited.finally(() => clearTimeout(watchdog))
}

/** In the parent: gives `{ name, outcome, failure }` for each step of a program. */
export async function sweep(file, args = [], variables = {}) {
  const results = []
  const crashes = []
  const cwd = temporaryFolder()
  for (;;) {
    const subjects = crashes.flatMap(({ subject }) => subject ?? [])
    const repeated = subjects.filter((subject, place) => subjects.indexOf(subject) < place)
    const SWEEP_FATAL_PARTS = JSON.stringify([...crashes.map(({ part }) => part), ...repeated])
    const env = { ...variables, TMPDIR: cwd, SWEEP_FATAL_PARTS }
    const options = { args: [String(results.length), ...args], cwd, env }
    const { code, signal, stdout, stderr } = await runChild(file, options)
    // A failed assertion in GLib prints a line of its own.
    const lines = stdout.match(/^\{".*/gm)?.map((line) => JSON.parse(line)) ?? []
    if (lines.length === 0) throw new Error(`the sweep did not start:\n${stderr}`)
    for (const line of lines) {
      if (line.name) results.push(line)
      else if (results.length > 0) Object.assign(results.at(-1), line)
    }
    if (code === 0 && lines.at(-1).finished) return [...results, ...crashes]
    const failure = `ended with ${signal ?? code}: ${stderr.slice(-300)}`
    const { part, subject, finished } = lines.at(-1)
    const place = subject ? `${part} of ${subject}` : part
    if (part) crashes.push({ name: `${results.pop().name}, at ${place}`, part, subject, failure })
    else results.at(-1).failure = failure
    if (finished) return [...results, ...crashes]
  }
}

export function failuresOf(results) {
  return results.filter(({ failure }) => failure).map(({ name, failure }) => `${name}: ${failure}`)
}

/** The sum of a count in the steps' outcomes. */
export function totalOf(results, key) {
  return results.reduce((sum, { outcome }) => sum + (outcome?.[key] ?? 0), 0)
}
