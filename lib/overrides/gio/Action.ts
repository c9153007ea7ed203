import { override } from '../../runtime'
import { plainForAction } from './actions/values'

override('Gio.Action.activate', plainForAction('parameter'))
override('Gio.Action.change_state', plainForAction('state'))
