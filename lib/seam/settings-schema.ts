import type { Gio } from '#namespaces'
import { nativeExports } from './load-addon'

/** See native/settings-schema.cc. */
export const { prepareSchema } = nativeExports as {
  prepareSchema: (schema: Gio.SettingsSchema) => void
}
