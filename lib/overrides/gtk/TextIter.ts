import { afterSuccess, memberFunction, override } from '../../runtime'

const copy = memberFunction('Gtk.TextIter', 'copy')

// Without a match GTK leaves both iterators zeroed, and any use of such a one crashes.
override(
  'Gtk.TextIter.{forward,backward}_search',
  afterSuccess((result, { receiver }) => {
    const outputs = result as unknown[]
    if (outputs[0] === false) outputs.splice(1, 2, copy.call(receiver), copy.call(receiver))
  }),
)
