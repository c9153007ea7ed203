import { afterSuccess, override } from '../../runtime'
import { SETS_PARENT, UNPARENTS } from './widgets/unparenting'

// A node-gtk program for GTK 3 reads the pair by these names.
override(
  'Gtk.Widget.get_size_request',
  afterSuccess((size) => {
    const [width, height] = size as number[]
    Object.defineProperties(size, { width: { value: width }, height: { value: height } })
  }),
)

override('Gtk.Widget.{set_parent,insert_after,insert_before}', SETS_PARENT)
override('Gtk.Widget.unparent', UNPARENTS)
