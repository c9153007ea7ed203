import { GLib } from '#namespaces'
import { override } from '../../runtime'
import { wrongType } from '../../support'

// GTK takes the type for granted, and goes on with pointers that were never set.
override('Gtk.FileFilter.new_from_gvariant', {
  check(_, [variant], label) {
    if (variant instanceof GLib.Variant && variant.getTypeString() !== '(sa(us))')
      throw wrongType(`${label}: the type of "variant"`, '"(sa(us))"', variant.getTypeString())
  },
})
