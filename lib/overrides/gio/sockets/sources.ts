import { GLib } from '#namespaces'
import { type Override, afterSuccess } from '../../../runtime'

/** Gio's readiness sources call their callback without checking that there is one. */
export const MAKES_READINESS_SOURCE: Override = afterSuccess((source) => {
  if (source instanceof GLib.Source) source.setCallback(() => false)
})
