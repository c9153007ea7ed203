import { override } from '../../runtime'
import { waitsForResponse } from './loops/dialogs'

override('Gtk.Dialog.run', waitsForResponse('Gtk.Dialog'))
