import { Gio } from '#namespaces'
import { converting, override } from '../../runtime'
import { variantOf } from '../glib/variants/plain-values'

// Pack as the key's type: GLib crashes on a number where it expects a choice.
override(
  'Gio.SettingsSchemaKey.range_check',
  converting(({ receiver: key, args }) => {
    if (!(key instanceof Gio.SettingsSchemaKey)) return
    const label = `Gio.SettingsSchemaKey: key "${key.getName()}"`
    args[0] = variantOf(key.getValueType().dupString(), args[0], label)
  }),
)
