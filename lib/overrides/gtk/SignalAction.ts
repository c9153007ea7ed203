import { refuseEmptyName } from './shortcuts/names'

refuseEmptyName('Gtk.SignalAction', 'signal-name')
