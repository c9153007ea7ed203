/** The application that is running. Each takes over the loop, so there is one at a time. */
import { Gio } from '#namespaces'

export interface Run {
  readonly app: Gio.Application
  phase: 'scheduled' | 'running'
  /** This process's own command line, if it is the primary instance. */
  commandLine?: Gio.ApplicationCommandLine
  /** The status of this process's invocation. GLib forgets it at the loop's first iteration. */
  status?: number
  /** Handlers that GLib does not wait for, since its loop has ended. */
  readonly lastHandlers: Promise<[PromiseSettledResult<unknown>]>[]
}

let current: Run | undefined

export function currentRun(): Run | undefined {
  return current
}

export function runOf(app: Gio.Application): Run | undefined {
  return current?.app === app ? current : undefined
}

export function setCurrentRun(run: Run | undefined): void {
  current = run
}
