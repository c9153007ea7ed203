/** Async handlers of the application's signals, and async virtual methods. */
import { Gio } from '#namespaces'
import { override } from '../../../runtime'
import { runOf } from '../application/current-run'
import { holdForFirstRequest, holdUntilSettled } from '../application/use-count'
import { whenAsync } from '../application/promises'

// Chain up exactly once, before the method returns, as GLib needs. A subclass may do so only after
// an await, or never.
for (const method of ['virtual_startup', 'virtual_shutdown'] as const) {
  const chained = new WeakSet<object>()
  override<object>(`Gio.Application.${method}`, {
    around({ receiver, proceed }) {
      if (chained.has(receiver)) return
      proceed()
      chained.add(receiver)
    },
  })
  override<Gio.Application>(`handle Gio.Application.${method}`, {
    around({ receiver, proceed }) {
      try {
        return proceed()
      } finally {
        Gio.Application.prototype[method].call(receiver)
      }
    },
  })
}

override('handle Gio.Application{::,.virtual_}{activate,open}', whenAsync(holdUntilSettled))

override(
  'handle Gio.Application{::,.virtual_}startup',
  whenAsync((app: Gio.Application, pending) => {
    holdUntilSettled(app, pending)
    if (app.getFlags() & Gio.ApplicationFlags.IS_SERVICE) holdForFirstRequest(app)
  }),
)

override(
  'handle Gio.Application{::shutdown,::name-lost,.virtual_shutdown,.virtual_name_lost}',
  whenAsync((app: Gio.Application, pending) => {
    runOf(app)?.lastHandlers.push(Promise.allSettled([pending]))
  }),
)
