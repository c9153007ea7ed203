import { Gio } from '#namespaces'
import { addMembers, override, propertiesIn } from '../../../runtime'
import { type Guard, guardOf } from '../../../support'
import { TAKES_ID, checkId } from '../application/application-id'
import { isApplication } from '../application/given-values'
import { holdApplication } from '../application/use-count'
import './command-line'
import './lifecycle'
import './local-handlers'
import './main-options'
import './run'

override('Gio.Application.{new,set_application_id}', TAKES_ID)
override('set Gio.Application:application-id', TAKES_ID)
override('new Gio.Application', {
  check: (_, args) => {
    checkId(propertiesIn(args).get('application-id'))
  },
})

// Skip notifications without a bus, where GLib would log a critical.
override('Gio.Application.{send,withdraw}_notification', {
  around: ({ receiver: app, proceed }) =>
    isApplication(app) && app.getIsRegistered() && !app.getDbusConnection() ? undefined : proceed(),
})

// GLib checks this only further down, and then goes on without a connection.
override('Gio.Application.withdraw_notification', {
  check(app, _, label) {
    if (!isApplication(app) || app.getIsRegistered()) return
    const error = new TypeError(`${label}: the application is not registered`)
    throw Object.assign(error, { code: 'ERR_GLIB_PRECONDITION' })
  },
})

/** The program's own holds, so that an extra release() cannot end a handler's or a window's. */
const programHolds = new WeakMap<object, Guard[]>()

addMembers<Gio.Application>('Gio.Application', {
  hold(): Guard {
    const held = holdApplication(this)
    const holds = programHolds.get(this) ?? []
    programHolds.set(this, holds)
    holds.push(held)
    return guardOf(() => holds.pop()?.close())
  },
  release(): void {
    const held = programHolds.get(this)?.pop()
    if (!held) throw new TypeError('Gio.Application.release: there is no hold() left to release')
    held.close()
  },
})
