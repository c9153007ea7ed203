/** `node-gio types`: declarations for installed namespaces. */
import { parseArgs } from 'node:util'
import { setFlagsFromString } from 'node:v8'
import { generate } from '../generator/generate'
import { PACKAGE_FOLDER } from '../generator/output-folder'
import { CORE } from '../generator/selection'
import { installedNamespaces } from '../../model/repository'

export const USAGE = `Usage: node-gio types [Namespace-Version ...] [options]

Writes TypeScript declarations for GLib, GObject, Gio and the given namespaces, with all
that they need. Namespaces from earlier runs are kept, and brought up to date.

Options:
  -o, --out <folder>  Write there, and not into the node-gio package
  -l, --list          List the installed namespaces
  -h, --help          Show this text

Example: node-gio types Gtk-4.0 Soup-3.0`

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  list: { type: 'boolean', short: 'l' },
  help: { type: 'boolean', short: 'h' },
} as const

function write(requested: string[], folder: string): void {
  // In a run of about a second, V8 spends more on inlining than it gains.
  setFlagsFromString('--no-turbo-inlining')
  try {
    const ids = generate(requested, folder, {
      progress(id, number, total): void {
        if (total > CORE.length) console.error(`[${number}/${total}] ${id}`)
      },
      note: (message) => console.error(`node-gio: ${message}`),
    })
    console.log(`Declared ${ids.join(', ')} in ${folder}`)
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause
    throw new Error(
      `cannot write to ${folder} (${cause.message}); choose another folder with --out`,
      { cause },
    )
  }
}

export function parse(args: string[]): {
  out?: string
  list?: boolean
  help?: boolean
  names: string[]
} {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.out === '') throw new Error('--out needs the name of a folder')
  return { ...values, names: positionals }
}

export function run({ list, names, out }: ReturnType<typeof parse>): number {
  if (list) console.log(installedNamespaces().join('\n'))
  else write(names, out ?? PACKAGE_FOLDER)
  return 0
}
