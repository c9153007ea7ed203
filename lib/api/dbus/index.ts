/** `node-gio/dbus` */
import '../../bootstrap'

export { connectBus, sessionBus, systemBus } from './buses'
export type { CallOptions } from './call'
export { BusClosedError, DBusError, TimeoutError } from './errors'
export { exportObject } from './export-object'
export { exportObjectManager } from './export-object-manager'
export { type NameLoss, type OwnNameOptions, type OwnedName, ownName } from './own-name'
export { createProxy } from './proxy'
export type { DBusProxy, PropertyValues, ProxyOptions } from './proxy-types'
export type {
  Credentials,
  DBusCall,
  ExportOptions,
  ExportedObject,
  Implementation,
} from './service-types'
export type { DBusInterface, Received, Sent, Shape, UnknownShape } from './shape'
export { type WatchNameOptions, watchName } from './watch-name'
export {
  type ObjectEvents,
  type ObjectWatcher,
  type Properties,
  type WatchObjectsOptions,
  watchObjects,
} from './watch-objects'
