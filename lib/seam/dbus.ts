import type { GLib, Gio } from '#namespaces'
import { nativeExports } from './load-addon'

/** The addon's functions for D-Bus. */
interface DBusFunctions {
  /** The number of complete types in a D-Bus signature; -1 if the text is none. */
  countWireTypes: (signature: string) => number
  /** Why D-Bus cannot carry a message body, or else the handles (`h`) in it, if it has any. */
  surveyBody: (body: unknown) => string | number[] | undefined
  /** A body like the given one, with other handles; the same object if it has none. */
  replaceHandles: (body: GLib.Variant, replace: (handle: number) => number) => GLib.Variant
  /**
   * Calls a method. `attach` is asked for a body with handles, or one that cannot be sent. `done`
   * gets an error, or the reply's values, or its body and list if it has handles.
   */
  startCall: (
    bus: Gio.DBusConnection,
    busName: string | null,
    objectPath: string,
    interfaceName: string,
    method: string,
    type: string,
    values: unknown[],
    subject: string,
    attach: (body: GLib.Variant) => [body: GLib.Variant, list?: Gio.UnixFDList],
    replyType: string,
    unpackVariants: boolean,
    flags: Gio.DBusCallFlags,
    timeout: number,
    cancellable: unknown,
    done: (outcome: Error | unknown[] | GLib.Variant, list?: Gio.UnixFDList | null) => void,
  ) => void
  /** Signals of another type are dropped. Gives the id for `signalUnsubscribe`. */
  subscribeToSignal: (
    bus: Gio.DBusConnection,
    busName: string | null,
    objectPath: string | null,
    interfaceName: string,
    signal: string,
    arg0: string | undefined,
    type: string,
    unpackVariants: boolean,
    handler: (values: unknown[], objectPath: string, sender: string | null) => void,
  ) => number
  /** What was sent that may have made the bus drop the connection; empty if nothing was. */
  likelyCauseOfLoss: (bus: Gio.DBusConnection) => string
  /** Sets the one listener for match rules that a bus refuses. */
  onRefusedMatch: (
    listener: (bus: Gio.DBusConnection, rule: string, errorName: string, message: string) => void,
  ) => void
  /** Has the exit wait for settings to be written, and for the messages of this connection. */
  flushAtExit: (connection?: unknown) => void
  /** Drops the reference that GDBus hands to a method call closure. Once for each call. */
  releaseInvocation: (invocation: unknown) => void
  descriptorsOfCall: (invocation: Gio.DBusMethodInvocation) => Gio.UnixFDList | null
  /** The declared type of a call's reply, such as `(si)`. */
  replyTypeOf: (invocation: unknown) => string | undefined
}

export const {
  countWireTypes,
  surveyBody,
  replaceHandles,
  startCall,
  subscribeToSignal,
  likelyCauseOfLoss,
  onRefusedMatch,
  flushAtExit,
  releaseInvocation,
  descriptorsOfCall,
  replyTypeOf,
} = nativeExports as DBusFunctions
