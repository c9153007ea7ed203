import { Gio } from '#namespaces'
import { afterSuccess, holdProcess, override } from '../../runtime'
import { checkNames, named } from './dbus/argument-rules'
import { HoldsById } from './dbus/holds'
import { WELL_KNOWN_NAME } from './dbus/name-rules'
import { OPENS_URI } from './launching/bus-activation'
import { STARTS_CHILD } from './launching/children'

override('Gio.app_info_launch_default_for_uri{,_async}', STARTS_CHILD)
override('Gio.app_info_launch_default_for_uri', OPENS_URI)

checkNames('Gio.bus_own_name{,_on_connection}', { name: named(WELL_KNOWN_NAME) })
checkNames('Gio.bus_{get,get_sync,watch_name,watch_name_on_connection}')

const BUS_ACQUIRED = 3
const NAME_LOST = 5
const names = new HoldsById()

// The connection comes later, or never: then "name lost" is called without one.
override('Gio.bus_own_name', {
  around({ args, proceed }) {
    for (const index of [BUS_ACQUIRED, NAME_LOST]) {
      const handler = args[index]
      if (handler != null && typeof handler !== 'function') continue
      args[index] = (bus: Gio.DBusConnection | null, name: string): void => {
        const waiting = names.get(id)
        if (waiting) names.hold(id, bus)
        waiting?.close()
        handler?.(bus, name)
      }
    }
    const id = Number(proceed())
    names.set(id, holdProcess())
    return id
  },
})
override(
  'Gio.bus_own_name_on_connection',
  afterSuccess((id, { args }) => {
    names.hold(id, args[0])
  }),
)
override(
  'Gio.bus_unown_name',
  afterSuccess((_, { args }) => {
    names.release(args[0])
  }),
)
