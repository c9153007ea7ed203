import { override } from '../../runtime'
import { plainForGroup } from './actions/values'

override('Gio.RemoteActionGroup.activate_action_full', plainForGroup('parameter'))
override('Gio.RemoteActionGroup.change_action_state_full', plainForGroup('state'))
