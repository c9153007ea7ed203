import type { GLib } from '#namespaces'
import { nativeExports } from './load-addon'

/** The addon's conversions between variants and plain values. */
interface VariantConversions {
  /** Undefined if `type` is no definite type. An error begins with `subject` and the value's path. */
  packVariant: (type: unknown, value: unknown, subject: string) => GLib.Variant | undefined
  deepUnpack: (variant: unknown) => unknown
  recursiveUnpack: (variant: unknown) => unknown
  /** The levels of nesting, with the leaves. Counting stops soon after GLib's limit. */
  variantDepth: (variant: unknown) => number
  /** Makes an ended or cleared dictionary usable again, with these entries. */
  refillDict: (dict: unknown, entries: unknown) => void
}

export const { packVariant, deepUnpack, recursiveUnpack, variantDepth, refillDict } =
  nativeExports as VariantConversions
