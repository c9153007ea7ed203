import { afterSuccess, override } from '../../runtime'
import { revoke } from '../../seam'

// These use the snapshot up, and GTK aborts on any later call.
override<object>(
  'Gtk.Snapshot.{to_node,to_paintable}',
  afterSuccess((_, { receiver }) => {
    revoke(receiver)
  }),
)
