/** Without a bus there is nobody to notify, and GLib would take that for the program's mistake. */
import type { Gio } from '#namespaces'
import { defineMembers, extend } from '../classes/extensions'
import type { AnyFunction } from '../seam/node-gtk'
import { checkedApplication } from './checks'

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
