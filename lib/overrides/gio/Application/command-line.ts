/** `command-line` handlers, which may be async. */
import { Gio } from '#namespaces'
import { override } from '../../../runtime'
import { isThenable } from '../../../support'
import { runOf } from '../application/current-run'
import { checkedCommandLine, checkedStatus } from '../application/given-values'
import { holdApplication } from '../application/use-count'
import { Invocation } from '../application/invocation'

function rethrow(error: unknown): () => never {
  return () => {
    throw error
  }
}

function handle(
  app: Gio.Application,
  commandLine: Gio.ApplicationCommandLine,
  handler: () => unknown,
): number {
  const invocation = Invocation.of(commandLine)
  const statusOf = (result: unknown) => (): number =>
    checkedStatus("A command-line handler's result", result, commandLine.getExitStatus())
  invocation.enter(runOf(app))
  let result: unknown
  try {
    result = handler()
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
  // GLib stores this as the exit status, so repeat the one that an early done() has set.
  return invocation.status ?? 0
}

override<Gio.Application>('handle Gio.Application{::command-line,.virtual_command_line}', {
  around: ({ receiver, args: [commandLine], proceed }) =>
    handle(receiver, checkedCommandLine('handler', commandLine), proceed),
})
