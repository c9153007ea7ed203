/** What runs in the invoked process before it registers. GLib cannot go on without the answer. */
import { Gio } from '#namespaces'
import { override, reportUncaught } from '../../../runtime'
import { wrongType } from '../../../support'
import { runOf } from '../application/current-run'
import { checkedStatus, checkedTexts } from '../application/given-values'
import { blockOn } from '../application/promises'

const GO_ON = -1
const FAILED = 1

/** Applications whose override of local_command_line is at work, and has not chained up yet. */
const mayChainUp = new WeakSet<object>()

override<Gio.Application>(
  'handle Gio.Application{::handle-local-options,.virtual_handle_local_options}',
  {
    around({ receiver, proceed }) {
      const subject = 'A handle-local-options handler'
      let status = FAILED
      try {
        status = checkedStatus(`${subject}'s result`, blockOn(subject, proceed()), GO_ON)
      } catch (error) {
        reportUncaught(error)
      }
      const run = runOf(receiver)
      if (run && status >= 0) run.status = status
      return status
    },
  },
)

type LocalResult = [handled: boolean, argv: string[], status: number]

function checkedResult(result: unknown): LocalResult {
  const subject = 'virtual_localCommandLine: the result'
  const [handled, argv, status]: unknown[] = Array.isArray(result) ? result : []
  if (typeof handled !== 'boolean')
    throw wrongType(subject, '[handled: boolean, argv: string[], status: number]', result)
  return [handled, checkedTexts(`${subject}[1]`, argv), checkedStatus(`${subject}[2]`, status, 0)]
}

override<Gio.Application>('handle Gio.Application.virtual_local_command_line', {
  around({ receiver, proceed }): LocalResult {
    let result: LocalResult = [true, [], FAILED]
    mayChainUp.add(receiver)
    try {
      result = checkedResult(blockOn('virtual_localCommandLine', proceed()))
    } catch (error) {
      reportUncaught(error)
    }
    mayChainUp.delete(receiver)
    const [handled, , status] = result
    const run = runOf(receiver)
    // Keep the earlier status on 0: chaining up gives 0 while an async handler still runs.
    if (run && handled) run.status = status || run.status
    return result
  },
})

// GLib frees the options as it parses them, and would crash the second time.
override<object>('Gio.Application.virtual_local_command_line', {
  check(app) {
    if (!mayChainUp.has(app))
      throw new TypeError(
        'Gio.Application.virtual_localCommandLine can be called only once, by its override',
      )
  },
  around: ({ receiver, proceed }) => proceed(() => mayChainUp.delete(receiver)),
})
