import { Gio } from '#namespaces'
import { memberFunction, override, propertiesIn } from '../../runtime'
import { checkActionName } from './actions/action-names'
import { plainForAction } from './actions/values'
import { currentRun } from './application/current-run'
import { holdUntilSettled } from './application/use-count'
import { whenAsync } from './application/promises'

const lookUpAction = memberFunction('Gio.ActionMap', 'lookup_action')

override('Gio.SimpleAction.{new,new_stateful}', {
  check(_, [name]) {
    checkActionName(name, 'Gio.SimpleAction: argument "name"')
  },
})

override('new Gio.SimpleAction', {
  check(_, args) {
    checkActionName(propertiesIn(args).get('name'), 'new Gio.SimpleAction: property "name"')
  },
})

override('Gio.SimpleAction.set_state', plainForAction('state'))

// The running application waits for the async handlers of its actions.
override(
  'handle Gio.SimpleAction::{activate,change-state}',
  whenAsync((action: Gio.SimpleAction, pending) => {
    const app = currentRun()?.app
    if (app && lookUpAction.call(app, action.getName()) === action) holdUntilSettled(app, pending)
  }),
)
