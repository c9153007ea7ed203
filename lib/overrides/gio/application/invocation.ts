/** One command line, from the call of its handler until its caller has been answered. */
import { debuglog, inspect } from 'node:util'
import { Gio } from '#namespaces'
import { addon } from '../../../seam'
import type { Run } from './current-run'

const FAILED = 1
const debug = debuglog('node-gio')

function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message || error.name
  return typeof error === 'string' ? error : inspect(error)
}

export class Invocation {
  static readonly #all = new WeakMap<object, Invocation>()
  static readonly #waiting = new Set<Invocation>()

  /** The status that the caller was given. */
  status: number | undefined
  #run: Run | undefined
  #stdin: Gio.InputStream | null | undefined
  #handlers = 0

  private constructor(readonly commandLine: Gio.ApplicationCommandLine) {}

  static of(commandLine: Gio.ApplicationCommandLine): Invocation {
    let invocation = this.#all.get(commandLine)
    if (!invocation) this.#all.set(commandLine, (invocation = new Invocation(commandLine)))
    return invocation
  }

  /** Fails each waiting caller with a reason; otherwise it sees only a lost connection. */
  static dismissCallers(): void {
    for (const invocation of this.#waiting)
      invocation.fail('The application exited before it finished this command')
  }

  /** GLib gives a caller's stdin away only once. */
  stdin(take: () => Gio.InputStream | null): Gio.InputStream | null {
    return (this.#stdin ??= take())
  }

  /** A handler starts. It may emit the signal again, so several can be at work. */
  enter(run: Run | undefined): void {
    this.#handlers++
    if (this.commandLine.getIsRemote()) {
      addon.keepCaller(this.commandLine)
      if (this.status === undefined) Invocation.#waiting.add(this)
    } else if (run && !run.commandLine) {
      run.commandLine = this.commandLine
      this.#run = run
    }
  }

  /** A handler has settled; `outcome` gives its status or throws. Returns the status. */
  leave(outcome: () => number): number {
    let status = FAILED
    try {
      status = outcome()
    } catch (error) {
      this.fail(error)
    }
    if (--this.#handlers > 0) return status
    this.answer(status)
    // While this end of its pipe is open, the program that writes to it cannot finish.
    if (this.commandLine.getIsRemote() && this.#stdin?.hasPending() === false) this.#stdin.close()
    return this.status ?? status
  }

  answer(status: number): void {
    if (this.status !== undefined) return
    // The handler may go on reading after the caller has gone.
    if (this.commandLine.getIsRemote()) this.commandLine.getStdin()
    this.commandLine.setExitStatus(status)
    this.status = status
    if (this.#run) this.#run.status = status
    Invocation.#waiting.delete(this)
    addon.answerCaller(this.commandLine, status)
  }

  private fail(error: unknown): void {
    if (this.status !== undefined) {
      console.error('A command-line handler failed after its caller was answered:', error)
      return
    }
    debug('a command-line handler failed: %O', error)
    this.commandLine.printerrLiteral(`${messageOf(error).replaceAll('\0', '\\0')}\n`)
    this.answer(FAILED)
  }
}
