import { afterSuccess, override } from '../../runtime'

/** A layout child points to its manager and its widget, without a reference to either. */
const targets = new WeakMap<object, unknown[]>()

override(
  'Gtk.LayoutManager.get_layout_child',
  afterSuccess((result, { receiver, args: [widget] }) => {
    if (result) targets.set(result, [receiver, widget])
  }),
)
