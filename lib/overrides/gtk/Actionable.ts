import { override } from '../../runtime'
import { detailedActionAt } from '../gio/actions/action-names'

override('Gtk.Actionable.set_detailed_action_name', detailedActionAt(0))
