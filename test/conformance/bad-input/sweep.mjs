// A sweep tries many things that could each end the process. It runs in a child, which is started
// again after the step that ended it, so that one run lists every crash.
import { writeSync } from 'node:fs'
import { runFile } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const print = (value) => writeSync(1, `${JSON.stringify(value)}\n`)

/** In the child: runs `[name, step]` pairs. What a step returns or throws goes to the parent. */
export async function runSteps(steps) {
  for (const [name, step] of steps.slice(Number(process.argv[2] ?? 0))) {
    print({ name })
    try {
      print({ outcome: await step() })
    } catch (error) {
      print({ failure: error.message })
    }
  }
  print({ finished: true })
}

/** In the parent: gives `{ name, outcome, failure }` for each step of a program. */
export async function sweep(file, args = []) {
  const results = []
  const cwd = temporaryFolder()
  for (;;) {
    const options = { args: [String(results.length), ...args], cwd, env: { TMPDIR: cwd } }
    const { code, signal, stdout, stderr } = await runFile(file, options)
    // A failed assertion in GLib prints a line of its own.
    const lines = stdout.match(/^\{.*/gm)?.map(JSON.parse) ?? []
    if (lines.length === 0) throw new Error(`the sweep did not start:\n${stderr}`)
    for (const line of lines) {
      if (line.name) results.push(line)
      else Object.assign(results.at(-1), line)
    }
    if (code !== 0) results.at(-1).failure = `ended with ${signal ?? code}: ${stderr.slice(-300)}`
    if (code === 0 || lines.at(-1).finished) return results
  }
}

export function failuresOf(results) {
  return results.filter(({ failure }) => failure).map(({ name, failure }) => `${name}: ${failure}`)
}
