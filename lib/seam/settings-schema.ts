import type { Gio } from '#namespaces'
import { nativeExports } from './load-addon'

/** See native/workarounds/settings-schema.cc. */
export const { hasOwnChild, prepareSchema } = nativeExports as {
  hasOwnChild: (schema: Gio.SettingsSchema, name: string) => boolean
  prepareSchema: (schema: Gio.SettingsSchema) => void
}
