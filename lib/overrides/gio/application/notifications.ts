/** Notifications. */
import type { Gio } from '#namespaces'
import { checkDetailedName } from '../actions/names'
import { beforeCall } from '../../../runtime/calls/checks'
import { defineMembers, extend } from '../../../runtime/extend'
import type { AnyFunction } from '../../../seam/node-gtk'
import { checkedApplication } from './given-values'

/** Then there is nobody to notify, and GLib would take that for the program's mistake. */
function runsWithoutBus(app: Gio.Application): boolean {
  return app.getIsRegistered() && !app.getDbusConnection()
}

extend('Gio.Application', ({ prototype }) => {
  for (const name of ['sendNotification', 'withdrawNotification']) {
    const method = prototype[name] as AnyFunction
    defineMembers(prototype, {
      [name](...args: unknown[]): void {
        if (!runsWithoutBus(checkedApplication(name, this))) method.apply(this, args)
      },
    })
  }
})

// GLib would only warn, and leave the action out.
beforeCall(['Gio.Notification.add_button'], (_, [, action]) => {
  checkDetailedName(action, 'Gio.Notification.addButton: argument "detailedAction"')
})
beforeCall(['Gio.Notification.set_default_action'], (_, [action]) => {
  checkDetailedName(action, 'Gio.Notification.setDefaultAction: argument "detailedAction"')
})
