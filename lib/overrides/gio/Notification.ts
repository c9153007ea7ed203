import { override } from '../../runtime'
import { detailedActionAt } from './actions/action-names'

// GLib would only warn of a bad action, and leave it out.
override('Gio.Notification.add_button', detailedActionAt(1))
override('Gio.Notification.set_default_action', detailedActionAt(0))
