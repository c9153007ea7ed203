import type { OutsideEvents } from '../correction'
import type { Row } from '../rows'

function source(types: string, outsideEvents: OutsideEvents = {}): Row {
  return [types, { reason: 'its signals come from outside the program', outsideEvents }]
}

/** The types that are kept while they have a handler. */
export const outsideEvents = (): Row[] => [
  source(
    `AppInfoMonitor MemoryMonitor NetworkMonitor PowerProfileMonitor UnixMountMonitor VolumeMonitor
     Drive Mount Volume Resolver Permission Settings DebugController DBusActionGroup DBusMenuModel`,
  ),
  source('FileMonitor', {
    while: { method: 'is_cancelled', gives: false, signal: 'notify::cancelled' },
  }),
  source('DBusConnection', { while: { method: 'is_closed', gives: false, signal: 'closed' } }),
  source('DBusServer SocketService', {
    while: { method: 'is_active', gives: true, signal: 'notify::active' },
  }),
  source('DBusProxy DBusObjectProxy', { carrier: 'g-connection' }),
  source('DBusObjectManagerClient', { carrier: 'connection' }),
]
