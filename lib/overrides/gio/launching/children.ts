/** Lets the children of GLib and those of `node:child_process` live in one process. */
import { Gio } from '#namespaces'
import type { Override } from '../../../runtime'
import { makeBlocking, shareChildSignal } from '../../../seam'
import { wrongType } from '../../../support'

let isSignalSettled = false

export function settleChildSignal(): void {
  if (isSignalSettled) return
  isSignalSettled = true
  const keepHandler = (): void => undefined
  process.on('SIGCHLD', keepHandler)
  if (!shareChildSignal()) process.off('SIGCHLD', keepHandler)
}

/** Makes inherited stdio blocking, as libuv does: few programs expect Node's non-blocking pipes. */
export function prepareChild(flags?: unknown): void {
  settleChildSignal()
  const has = (mask: number): boolean => typeof flags === 'number' && (flags & mask) !== 0
  const { STDIN_INHERIT, STDOUT_PIPE, STDOUT_SILENCE, STDERR_PIPE, STDERR_SILENCE, STDERR_MERGE } =
    Gio.SubprocessFlags
  if (has(STDIN_INHERIT)) makeBlocking(0)
  if (!has(STDOUT_PIPE | STDOUT_SILENCE)) makeBlocking(1)
  if (!has(STDERR_PIPE | STDERR_SILENCE | STDERR_MERGE)) makeBlocking(2)
}

export function checkCommand(argv: unknown, subject: string): void {
  if (argv == null || (Array.isArray(argv) && (argv.length === 0 || argv[0] === '')))
    throw new TypeError(`${subject} must begin with the program to run`)
}

export const STARTS_CHILD: Override = { around: ({ proceed }) => proceed(prepareChild) }

/** Checks the variable's name: on a bad one, GLib drops the whole environment. */
export const SETS_VARIABLE: Override = {
  check(_, [name], label) {
    if (typeof name === 'string' && (name === '' || name.includes('=')))
      throw wrongType(`${label}: argument "variable"`, 'a name without "="', name)
  },
}
