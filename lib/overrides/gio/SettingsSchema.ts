import { Gio } from '#namespaces'
import { override } from '../../runtime'
import { prepareSchema } from '../../seam'
import { checkKeyExists } from './settings/keys'

override('Gio.SettingsSchema.get_key', {
  check(schema, [name]) {
    if (schema instanceof Gio.SettingsSchema && typeof name === 'string')
      checkKeyExists(schema, name)
  },
})

override<Gio.SettingsSchema>('Gio.SettingsSchema.list_{keys,children}', {
  around: ({ receiver, proceed }) =>
    proceed(() => {
      prepareSchema(receiver)
    }),
})
