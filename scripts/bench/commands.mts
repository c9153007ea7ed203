// How each contender's program is built and started.
import { mkdirSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { root } from '../build/project.mjs'
import { outputOf, run } from '../run-command.mjs'

/** PyGObject is installed for the system's Python, which need not be first on the PATH. */
export const PYTHON = '/usr/bin/python3'

/** Where programs are built. */
export const OUTPUT: string = join(root, '.cache', 'bench')

const PROGRAMS = join(import.meta.dirname, 'programs')

function outputFor(program: string): string {
  const output = join(OUTPUT, program)
  mkdirSync(dirname(output), { recursive: true })
  return output
}

/** Ahead of time, since a loader would add a thread and its own memory to what is measured. */
function compileTypeScript(program: string): string[] {
  const outfile = outputFor(program.replace(/ts$/, 'js'))
  buildSync({
    entryPoints: [join(PROGRAMS, program)],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    format: program.endsWith('.cts') ? 'cjs' : 'esm',
  })
  return [process.execPath, outfile]
}

function compileC(program: string): string[] {
  const output = outputFor(program.replace(/\.c$/, ''))
  const flags = outputOf(['pkg-config', '--cflags', '--libs', 'gio-2.0']).split(' ').filter(Boolean)
  run(['cc', '-O2', '-Wall', '-o', output, join(PROGRAMS, program), ...flags])
  return [output]
}

function build(program: string): string[] {
  const source = join(PROGRAMS, program)
  switch (extname(program)) {
    case '.c':
      return compileC(program)
    case '.js':
      return ['gjs', '-m', source]
    case '.py':
      return ['env', `PYTHONPATH=${join(PROGRAMS, 'measure')}`, PYTHON, '-B', source]
    default:
      return compileTypeScript(program)
  }
}

const commands = new Map<string, string[]>()

/** The command that starts a file in programs/, which is built on first use. */
export function commandFor(program: string): string[] {
  const command = commands.get(program) ?? build(program)
  commands.set(program, command)
  return command
}
