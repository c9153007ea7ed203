import { availableParallelism, cpus, loadavg, release, totalmem } from 'node:os'
import { createRequire } from 'node:module'
import { outputOf } from '../run-command.mjs'
import { PYTHON } from './commands.mjs'

export interface Machine {
  hardware: string
  versions: Record<string, string>
  /** The load average of the minute before the run. */
  load: number
}

export function describeMachine(): Machine {
  const nodeGtk = createRequire(import.meta.url)('node-gtk/package.json') as { version: string }
  const memory = Math.round(totalmem() / 2 ** 30)
  return {
    hardware: `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores, ${memory} GiB`,
    versions: {
      Linux: release(),
      'Node.js': process.versions.node,
      GLib: outputOf(['pkg-config', '--modversion', 'glib-2.0']),
      'node-gtk': nodeGtk.version,
      GJS: outputOf(['gjs', '--version']).replace('gjs ', ''),
      PyGObject: outputOf([PYTHON, '-c', 'import gi; print(gi.__version__)']),
    },
    load: loadavg()[0] ?? 0,
  }
}
