import { override } from '../../runtime'
import { plainForGroup } from './actions/values'

override('Gio.ActionGroup.activate_action', plainForGroup('parameter'))
override('Gio.ActionGroup.change_action_state', plainForGroup('state'))
