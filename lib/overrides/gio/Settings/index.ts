import { Gio } from '#namespaces'
import { afterSuccess, atShutdown, override } from '../../../runtime'
import './accessors'
import './bindings'
import './plain-values'
import './schemas'

// dconf writes in the background, so a program that ends at once would lose what it has set.
const SYNCS_AT_EXIT = afterSuccess(() => {
  atShutdown('settings', () => {
    Gio.Settings.sync()
  })
})
override('new Gio.Settings', SYNCS_AT_EXIT)
override('Gio.Settings.new{,_full,_with_path,_with_backend,_with_backend_and_path}', SYNCS_AT_EXIT)
