/** `runAsync`, `run` and `quit`, around the real g_application_run. */
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Gio } from '#namespaces'
import {
  addMembers,
  atShutdown,
  canBlock,
  memberFunction,
  override,
  requireMember,
  runLoopLater,
  runLoopNow,
} from '../../../runtime'
import { addon, requireDescriptors } from '../../../seam'
import { type Run, currentRun, setCurrentRun } from '../application/current-run'
import { checkedApplication } from '../application/given-values'
import { Invocation } from '../application/invocation'
import { blockOn } from '../application/promises'
import { flushBeforeExit } from '../dbus/closing'
import { checkedArguments, problemOfArguments, processArguments } from './argv'

const quit = memberFunction('Gio.Application', 'quit')

/** Held for good: GLib's inactivity timer may point at an application after its run. */
const started = new Set<Gio.Application>()
const quitted = new WeakSet<Gio.Application>()

function begin(method: string, given: unknown): Run {
  const app = checkedApplication(method, given)
  const label = `Gio.Application.${method}`
  if (started.has(app))
    throw new TypeError(`${label}: an application can be run only once; make a new one`)
  if (currentRun())
    throw new TypeError(`${label}: another application is running in this process; await it first`)
  // GLib would take a bus that it cannot connect to for none, and start a second primary instance.
  requireDescriptors(label, 4)
  if (started.size === 0) addon.useUtf8Console()
  started.add(app)
  const run: Run = { app, phase: 'scheduled', lastHandlers: [] }
  setCurrentRun(run)
  return run
}

/** Calls the action once the application is registered, before `startup`. */
function whenRegistered(app: Gio.Application, action: () => void): void {
  if (app.getIsRegistered()) action()
  else app.once('notify::is-registered', action)
}

/** Held for good: some callers are answered after the application has ended. */
const connections = new Set<Gio.DBusConnection>()

function answerAtExit(app: Gio.Application): void {
  whenRegistered(app, () => {
    const connection = app.getDbusConnection()
    if (!connection) return
    connections.add(connection)
    flushBeforeExit(connection)
    atShutdown('waiting callers', () => {
      Invocation.dismissCallers()
    })
  })
}

/**
 * Restores the default signal actions while a remote instance waits for the primary: it does so in
 * a private loop, where Node's handlers cannot run.
 */
function stayInterruptible(): void {
  for (const [name, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 })) {
    if (process.listenerCount(name) === 0) continue
    const restore = addon.suspendSignalHandler(number)
    setImmediate(() => {
      if (process.listenerCount(name) > 0) restore()
    })
  }
}

/** Calls g_application_run through `runLoop`, unless the status is known without it. */
function enter(run: Run, argv: string[], runLoop: typeof runLoopNow): unknown {
  const { app } = run
  run.phase = 'running'
  if (quitted.has(app)) return 0
  const problem = problemOfArguments(app, argv)
  if (problem) {
    console.error(problem)
    return 1
  }
  answerAtExit(app)
  whenRegistered(app, () => {
    if (app.getIsRemote()) stayInterruptible()
  })
  return runLoop(requireMember('Gio.Application', 'run'), app, [argv])
}

async function complete(run: Run, start: () => unknown): Promise<number> {
  try {
    const status = Number(await start())
    const outcomes = (await Promise.all(run.lastHandlers)).flat()
    // A handler that called quit() and returned has yet to settle.
    await nextTurn()
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
    return run.status ?? (status || (run.commandLine?.getExitStatus() ?? 0))
  } finally {
    setCurrentRun(undefined)
  }
}

function runLater(run: Run, argv: string[]): Promise<number> {
  return new Promise((resolve) => {
    // No JavaScript may come between the checks of `enter` and the call.
    addon.atNextTurn(() => {
      resolve(complete(run, () => enter(run, argv, runLoopLater)))
    })
  })
}

/** Runs the application without blocking, where `canBlock` is false. */
function runInBackground(run: Run, argv: string[]): void {
  atShutdown('unstarted application', (code) => {
    if (run.phase !== 'scheduled' || code !== 0) return
    console.error(
      'Gio.Application.run cannot block here (in an ES module, in an immediate or after an await), ' +
        'and the process exited before the application started; ' +
        'use process.exitCode = await app.runAsync()',
    )
    process.exitCode = 1
  })
  void runLater(run, argv).then((status) => {
    if (status !== 0) process.exitCode = status
  })
}

override<Gio.Application>('Gio.Application.register', {
  around: ({ receiver, proceed }) =>
    proceed(() => {
      answerAtExit(receiver)
    }),
})

addMembers<Gio.Application>('Gio.Application', {
  async runAsync(given: unknown = processArguments()): Promise<number> {
    const argv = checkedArguments('runAsync', given)
    return runLater(begin('runAsync', this), argv)
  },
  run(given: unknown = null): unknown {
    const argv = checkedArguments('run', given)
    const run = begin('run', this)
    if (canBlock())
      return blockOn(
        'Gio.Application.run',
        complete(run, () => enter(run, argv, runLoopNow)),
      )
    runInBackground(run, argv)
    return undefined
  },
  quit(): void {
    quit.call(this)
    quitted.add(this)
  },
})
