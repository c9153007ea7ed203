// Shows a desktop notification with two buttons, and prints which one was pressed.
//
//   npx tsx examples/notify.mts 'Deploy now?' 'All checks have passed.'
import { GLib } from 'node-gio'
import { createProxy, sessionBus } from 'node-gio/dbus'

const NAME = 'org.freedesktop.Notifications'
const [summary = 'Hello from node-gio', body = ''] = process.argv.slice(2)

const server = await createProxy(await sessionBus(), NAME, '/org/freedesktop/Notifications', NAME)

// Subscribe first: a signal can come right behind the reply.
const actions = server.events('ActionInvoked')
const closings = server.events('NotificationClosed')

const buttons = ['yes', 'Yes', 'no', 'No']
const hints = { urgency: GLib.Variant.pack('y', 1) }
const id = await server.call('Notify', 'node-gio', 0, '', summary, body, buttons, hints, -1)

/** Closing the proxy ends both iterators, after what they have collected. */
async function firstOfOurs(events: AsyncIterable<unknown[]>): Promise<unknown> {
  for await (const [notification, detail] of events) {
    if (notification !== id) continue
    server.close()
    return detail
  }
  return undefined
}

const [action] = await Promise.all([firstOfOurs(actions), firstOfOurs(closings)])
console.log(action ?? 'dismissed')
