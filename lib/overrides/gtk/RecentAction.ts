import { override } from '../../runtime'
import { keepsManagerArgument } from './recent/managers'

override('Gtk.RecentAction.new_for_manager', keepsManagerArgument)
