/** `command-line` handlers, and the methods of Gio.ApplicationCommandLine that old GLibs lack. */
import type { Gio } from '#namespaces'
import { adaptImplementations, defineMembers, extend } from '../../../runtime/extend'
import type { AnyFunction } from '../../../seam/node-gtk'
import { checkedCommandLine, checkedStatus, checkedText } from './given-values'
import { runOf } from './current-run'
import { holdApplication } from './holds'
import { Invocation } from './invocation'
import { isThenable } from './promises'

function rethrow(error: unknown): () => never {
  return () => {
    throw error
  }
}

function handle(
  app: Gio.Application,
  commandLine: Gio.ApplicationCommandLine,
  handler: AnyFunction,
): number {
  const invocation = Invocation.of(commandLine)
  const statusOf = (result: unknown) => (): number =>
    checkedStatus("A command-line handler's result", result, commandLine.getExitStatus())
  invocation.enter(runOf(app))
  let result: unknown
  try {
    result = handler.call(app, commandLine)
  } catch (error) {
    return invocation.leave(rethrow(error))
  }
  if (!isThenable(result)) return invocation.leave(statusOf(result))

  const hold = holdApplication(app)
  void Promise.resolve(result)
    .then(statusOf, rethrow)
    .then((outcome) => invocation.leave(outcome))
    .finally(() => {
      hold.close()
    })
  // GLib makes this the caller's status, which counts if done() was called already.
  return invocation.status ?? 0
}

adaptImplementations(
  ['Gio.Application::command-line', 'Gio.Application.virtual_command_line'],
  (handler) =>
    function (commandLine) {
      return handle(this as Gio.Application, commandLine as Gio.ApplicationCommandLine, handler)
    },
)

function checkedMessage(method: string, message: unknown): string {
  return checkedText(`Gio.ApplicationCommandLine.${method}: argument "message"`, message)
}

extend('Gio.ApplicationCommandLine', ({ prototype }) => {
  const getStdin = prototype.getStdin as (this: unknown) => Gio.InputStream | null
  const done = prototype.done as AnyFunction | undefined
  defineMembers(prototype, {
    printLiteral(message: unknown): void {
      const commandLine = checkedCommandLine('printLiteral', this)
      commandLine.virtual_printLiteral(checkedMessage('printLiteral', message))
    },
    printerrLiteral(message: unknown): void {
      const commandLine = checkedCommandLine('printerrLiteral', this)
      commandLine.virtual_printerrLiteral(checkedMessage('printerrLiteral', message))
    },
    getStdin(): Gio.InputStream | null {
      return Invocation.of(checkedCommandLine('getStdin', this)).stdin(() => getStdin.call(this))
    },
    done(): void {
      const commandLine = checkedCommandLine('done', this)
      Invocation.of(commandLine).answer(commandLine.getExitStatus())
      done?.call(this)
    },
  })
})
