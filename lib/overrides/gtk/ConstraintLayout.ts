import { afterSuccess, memberFunction, override } from '../../runtime'
import { letGoOf } from './widgets/constraints'

const getWidget = memberFunction('Gtk.LayoutManager', 'get_widget')

override(
  'Gtk.ConstraintLayout.add_constraint',
  afterSuccess((_, { receiver, args: [constraint] }) => {
    letGoOf(constraint, getWidget.call(receiver))
  }),
)
