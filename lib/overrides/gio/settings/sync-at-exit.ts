/** dconf writes in the background, so a program that ends at once would lose what it has set. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { beforeConstruct } from '../../../runtime/extend'

let isArranged = false

function arrange(): void {
  if (isArranged) return
  isArranged = true
  process.on('exit', () => {
    Gio.Settings.sync()
  })
}

beforeConstruct('Gio.Settings', arrange)
beforeCall(
  ['new', 'new_full', 'new_with_path', 'new_with_backend', 'new_with_backend_and_path'].map(
    (name) => `Gio.Settings.${name}`,
  ),
  arrange,
)
