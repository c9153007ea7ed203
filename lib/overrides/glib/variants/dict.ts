/**
 * In C, a dictionary is unusable after `end` or `clear`. But an application lends its options as
 * one and goes on with it, and `end` is the only way to see all the entries.
 */
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { refillDict } from '../../../seam/variants'

extend('GLib.VariantDict', ({ prototype }) => {
  const end = memberFunction('GLib.VariantDict', 'end')
  const clear = memberFunction('GLib.VariantDict', 'clear')
  defineMembers<object>(prototype, {
    end(): unknown {
      const entries = end.call(this)
      refillDict(this, entries)
      return entries
    },
    clear(): void {
      clear.call(this)
      refillDict(this, null)
    },
  })
})
