/** What runs in the invoked process before it registers. GLib cannot go on without the answer. */
import type { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { adaptImplementations } from '../../../runtime/extend'
import { wrongType } from '../../../support/misuse'
import { reportUncaught } from '../../../runtime/errors/uncaught'
import { checkedStatus, checkedTexts } from './given-values'
import { runOf } from './current-run'
import { blockOn } from './promises'

const GO_ON = -1
const FAILED = 1

/** Applications whose override of local_command_line is at work, and has not chained up yet. */
const mayChainUp = new WeakSet<object>()

adaptImplementations(
  ['Gio.Application::handle-local-options', 'Gio.Application.virtual_handle_local_options'],
  (handler) =>
    function (options) {
      const subject = 'A handle-local-options handler'
      let status = FAILED
      try {
        const result = blockOn(subject, handler.call(this, options))
        status = checkedStatus(`${subject}'s result`, result, GO_ON)
      } catch (error) {
        reportUncaught(error)
      }
      const run = runOf(this as Gio.Application)
      if (run && status >= 0) run.status = status
      return status
    },
)

type LocalResult = [handled: boolean, argv: string[], status: number]

function checkedResult(result: unknown): LocalResult {
  const subject = 'virtual_localCommandLine: the result'
  const [handled, argv, status] = Array.isArray(result) ? (result as unknown[]) : []
  if (typeof handled !== 'boolean')
    throw wrongType(subject, '[handled: boolean, argv: string[], status: number]', result)
  return [handled, checkedTexts(`${subject}[1]`, argv), checkedStatus(`${subject}[2]`, status, 0)]
}

adaptImplementations(
  ['Gio.Application.virtual_local_command_line'],
  (override) =>
    function (argv): LocalResult {
      let result: LocalResult = [true, [], FAILED]
      mayChainUp.add(this as object)
      try {
        result = checkedResult(blockOn('virtual_localCommandLine', override.call(this, argv)))
      } catch (error) {
        reportUncaught(error)
      }
      mayChainUp.delete(this as object)
      const [handled, , status] = result
      const run = runOf(this as Gio.Application)
      // Zero is also what chaining up gives while an async command-line handler is at work.
      if (run && handled) run.status = status || run.status
      return result
    },
)

// GLib frees the options as it parses them, and would crash the second time.
beforeCall(['Gio.Application.virtual_local_command_line'], (app) => {
  if (mayChainUp.delete(app as object)) return
  throw new TypeError(
    'Gio.Application.virtual_localCommandLine can be called only once, by its override',
  )
})
