/** Wires the addon's hooks and the overrides, then loads GLib. Every entry point imports it. */
import { loaders } from './overrides/by-type'
import { makeError, readError } from './runtime/errors/gerror'
import { reportUncaught } from './runtime/errors/uncaught'
import { acceptOurValues } from './runtime/namespaces/accept-our-values'
import {
  completePrivateClass,
  extendedNamespace,
  meetClass,
  wrapAs,
} from './runtime/namespaces/extend-namespace'
import { constructInstance } from './runtime/objects/construct'
import { typeNameOfInstance } from './runtime/objects/instance'
import { adoptInstance, gtypeOfClass } from './runtime/objects/register-class'
import { loadOverridesWith } from './runtime/override'
import { addon, exchange } from './seam/addon'
import { inheritStandardStreams } from './seam/child-processes'
import { convertValue, startDisposal } from './seam/disposal'
import { addressOf, newValue, onPrivateClass } from './seam/node-gtk'
import { wrapOwnFunctions } from './seam/node-gtk/own-functions'
import { runTicks } from './seam/node-queues'
import { fencePropertyFallback } from './seam/property-values'
import { entriesOf, locate, revoke } from './seam/wrappers'
import { nameInstancesWith, outOfRange, wrongType } from './support/misuse'

wrapOwnFunctions(acceptOurValues)
const value = newValue()
addon.start(exchange, value, addressOf(value), {
  locate,
  entriesOf,
  revoke,
  makeError,
  readError,
  runTicks,
  adoptInstance,
  meetClass,
  constructInstance,
  convertValue,
  wrapPointer: wrapAs,
  gtypeOf: gtypeOfClass,
  makeMisuse: (isRange, ...details) => (isRange ? outOfRange : wrongType)(...details),
  report: reportUncaught,
})
startDisposal()
fencePropertyFallback()
nameInstancesWith(typeNameOfInstance)
onPrivateClass(completePrivateClass)
loadOverridesWith(loaders)
// Done at the import, since any library may start a child process.
inheritStandardStreams()

export const Gio: unknown = extendedNamespace('Gio', '2.0')
export const GLib: unknown = extendedNamespace('GLib', '2.0')
export const GObject: unknown = extendedNamespace('GObject', '2.0')

// A test's `mock.method` needs a plain property, which an entry becomes when it is first read.
for (const name of ['busOwnName', 'busOwnNameOnConnection', 'busUnownName'])
  Reflect.get(Gio as object, name)
