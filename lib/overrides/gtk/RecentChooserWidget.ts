import { override } from '../../runtime'
import { keepsManagerArgument } from './recent/managers'

override('Gtk.RecentChooserWidget.new_for_manager', keepsManagerArgument)
