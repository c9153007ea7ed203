import { Gio } from '#namespaces'
import { override } from '../../runtime'
import { didYouMean } from '../../support'
import { LAUNCHES } from './launching/bus-activation'
import { STARTS_CHILD } from './launching/children'

const LAUNCH = 'Gio.DesktopAppInfo.launch_{action,uris_as_manager,uris_as_manager_with_fds}'
override(LAUNCH, STARTS_CHILD)
override(LAUNCH, LAUNCHES)

override('Gio.DesktopAppInfo.{launch_action,get_action_name}', {
  check(app, [name]) {
    if (!(app instanceof Gio.DesktopAppInfo) || typeof name !== 'string') return
    const known = app.listActions()
    if (!known.includes(name))
      throw new TypeError(`${app.getName()} has no action "${name}"${didYouMean(name, known)}`)
  },
})
