/** The application's use count. */
import { Gio } from '#namespaces'
import { bareFunction } from '../../../runtime'
import { type Guard, guardOf } from '../../../support'

/** How long g_application_run lets a service wait for the request that started it. */
const FIRST_REQUEST_MS = 10_000

const hold = bareFunction('Gio.Application', 'hold')
const release = bareFunction('Gio.Application', 'release')

const firstRequestHolds = new WeakMap<object, Guard>()

export function holdApplication(app: Gio.Application): Guard {
  hold.call(app)
  firstRequestHolds.get(app)?.close()
  return guardOf(() => release.call(app))
}

/** Keeps a service waiting for its first request, since a hold in `startup` ends GLib's wait. */
export function holdForFirstRequest(app: Gio.Application): void {
  const held = holdApplication(app)
  const guard = guardOf(() => {
    clearTimeout(timer)
    held.close()
  })
  const timer = setTimeout(() => {
    guard.close()
  }, FIRST_REQUEST_MS).unref()
  firstRequestHolds.set(app, guard)
}

/** A rejection stays unhandled, as that of any async listener does. */
export function holdUntilSettled(app: Gio.Application, pending: Promise<unknown>): void {
  const held = holdApplication(app)
  void pending.finally(() => {
    held.close()
  })
}
