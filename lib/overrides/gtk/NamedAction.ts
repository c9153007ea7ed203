import { refuseEmptyName } from './shortcuts/names'

refuseEmptyName('Gtk.NamedAction', 'action-name')
