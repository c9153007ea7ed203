import { GLib } from '#namespaces'
import { afterSuccess, override } from '../../runtime'
import { refillDict } from '../../seam'
import { wrongType } from '../../support'
import { NESTS_ITS_ARGUMENTS } from './variants/preconditions'

override('GLib.VariantDict.insert_value', NESTS_ITS_ARGUMENTS)

override('GLib.VariantDict.new', {
  check(_, [entries], label) {
    if (entries instanceof GLib.Variant && entries.getTypeString() !== 'a{sv}')
      throw wrongType(`${label}: the type of the argument`, '"a{sv}"', entries.getTypeString())
  },
})

// In C, a dictionary is unusable after these. But an application lends its options as one and goes
// on with it, and `end` is the only way to see all the entries.
override(
  'GLib.VariantDict.{end,clear}',
  afterSuccess((entries, { receiver }) => {
    refillDict(receiver, entries ?? null)
  }),
)
