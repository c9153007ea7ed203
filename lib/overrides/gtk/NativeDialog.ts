import { override } from '../../runtime'
import { waitsForResponse } from './loops/dialogs'

override('Gtk.NativeDialog.run', waitsForResponse('Gtk.NativeDialog'))
