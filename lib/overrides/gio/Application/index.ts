import { Gio } from '#namespaces'
import { type Override, addMembers, override, propertiesIn } from '../../../runtime'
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

/** GLib checks these only further down, and then goes on with a null pointer. */
function refuseIf(isUnfit: (app: Gio.Application) => boolean, problem: string): Override {
  return {
    // In `proceed`, so that a wrong argument is named first.
    around: ({ receiver: app, label, proceed }) =>
      proceed(() => {
        if (!isApplication(app) || !isUnfit(app)) return
        const error = new TypeError(`${label}: the application ${problem}`)
        throw Object.assign(error, { code: 'ERR_GLIB_PRECONDITION' })
      }),
  }
}

override(
  'Gio.Application.withdraw_notification',
  refuseIf((app) => !app.getIsRegistered(), 'is not registered'),
)
override(
  'Gio.Application.send_notification',
  refuseIf(
    (app) => app.getIsRegistered() && app.getDbusConnection() !== null && !app.getApplicationId(),
    'has no id',
  ),
)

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
