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
  /** Does nothing for what is no connection. */
  flushAtExit: (connection: unknown) => void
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
  flushAtExit,
  releaseInvocation,
  descriptorsOfCall,
  replyTypeOf,
} = nativeExports as DBusFunctions
