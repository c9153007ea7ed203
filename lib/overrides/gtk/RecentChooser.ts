import { override } from '../../runtime'
import { keepsManagerProperty } from './recent/managers'

override('new Gtk.RecentChooser', keepsManagerProperty)
