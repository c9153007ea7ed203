import { override } from '../../runtime'
import { keepsManagerArgument } from './recent/managers'

override('Gtk.RecentChooserMenu.new_for_manager', keepsManagerArgument)
