import { Gio } from '#namespaces'
import { override, propertiesIn } from '../../../runtime'
import { flushAtExit } from '../../../seam'
import './accessors'
import './bindings'
import './get-set-watch'
import './schemas'

// dconf writes in the background, so a program that ends at once would lose what it has set.
flushAtExit()

// GLib would load the backend by itself, but without free descriptors it would silently choose the
// one that saves nothing. This call fails in that case.
override('new Gio.Settings', {
  around: ({ args, proceed }) =>
    proceed(() => {
      if (!propertiesIn(args).get('backend')) Gio.SettingsBackend.getDefault()
    }),
})
