/** `GLib.Variant.pack`, `deepUnpack` and `recursiveUnpack`. */
import type { GLib } from '#namespaces'
import { defineMembers, extend } from '../../../runtime/extend'
import { deepUnpack, packVariant, recursiveUnpack } from '../../../seam/variants'
import { wrongTypeString } from './type-strings'

/** `subject` is what an error calls the value; the path to the wrong part follows it. */
export function pack(type: string, value: unknown, subject: string): GLib.Variant {
  const variant = packVariant(type, value, subject)
  if (!variant) throw wrongTypeString('GLib.Variant.pack: argument "type"', type)
  return variant
}

extend('GLib.Variant', (Variant) => {
  defineMembers(Variant, {
    pack: (type: string, value: unknown): GLib.Variant =>
      pack(type, value, 'GLib.Variant.pack: value'),
  })
  defineMembers(Variant.prototype, {
    deepUnpack(): unknown {
      return deepUnpack(this)
    },
    recursiveUnpack(): unknown {
      return recursiveUnpack(this)
    },
  })
})
