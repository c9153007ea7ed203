import { override } from '../../runtime'
import { TAKES_ID } from '../gio/application/application-id'

override('Gtk.Application.new', TAKES_ID)
