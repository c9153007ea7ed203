/** The application's use count. */
import type { Gio } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { type Guard, guardOf } from '../../../support/disposable'

/** How long g_application_run lets a service wait for the request that started it. */
const FIRST_REQUEST_MS = 10_000

const hold = memberFunction('Gio.Application', 'hold')
const release = memberFunction('Gio.Application', 'release')

/** Counted apart, so that a release too many cannot take the hold of a handler or a window. */
const programHolds = new WeakMap<object, number>()
const firstRequestHolds = new WeakMap<object, Guard>()

export function holdApplication(app: Gio.Application): Guard {
  hold.call(app)
  firstRequestHolds.get(app)?.close()
  return guardOf(() => release.call(app))
}

/** A hold during `startup` cancels GLib's wait for the first request. This one stands in for it. */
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

function releaseProgramHold(app: Gio.Application): boolean {
  const count = programHolds.get(app) ?? 0
  if (count === 0) return false
  programHolds.set(app, count - 1)
  release.call(app)
  return true
}

extend('Gio.Application', ({ prototype }) => {
  defineMembers<Gio.Application>(prototype, {
    hold(): Guard {
      holdApplication(this)
      programHolds.set(this, (programHolds.get(this) ?? 0) + 1)
      return guardOf(() => releaseProgramHold(this))
    },
    release(): void {
      if (!releaseProgramHold(this))
        throw new TypeError('Gio.Application.release: there is no hold() left to release')
    },
  })
})
