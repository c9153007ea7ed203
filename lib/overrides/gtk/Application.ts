import { override } from '../../runtime'
import { detailedActionAt } from '../gio/actions/action-names'
import { TAKES_ID } from '../gio/application/application-id'

override('Gtk.Application.new', TAKES_ID)
override('Gtk.Application.{get,set}_accels_for_action', detailedActionAt(0))
