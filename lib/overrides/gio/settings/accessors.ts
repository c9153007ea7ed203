/** Checks the key, type and range in each of GLib's own methods. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { outOfRange } from '../../../support/misuse'
import { camelCase } from '../../../model/names'
import { variantOf } from '../../glib/variants/plain-values'
import { checkKeyExists, checkType, describeRange, keyOf, rangeOf, valueFor } from './keys'

const TYPES = {
  boolean: 'b',
  double: 'd',
  int: 'i',
  int64: 'x',
  string: 's',
  strv: 'as',
  uint: 'u',
  uint64: 't',
}

for (const [suffix, type] of Object.entries(TYPES)) {
  beforeCall([`Gio.Settings.get_${suffix}`], (settings, [name]) => {
    const key = keyOf(settings, name)
    // An object path and a signature are strings too.
    if (type !== 's' || !['o', 'g'].includes(key.type)) checkType(key, type)
  })
  beforeCall([`Gio.Settings.set_${suffix}`], (settings, [name, value]) => {
    const key = keyOf(settings, name)
    checkType(key, type)
    valueFor(key, type === 'as' ? (value ?? []) : value)
  })
}

for (const kind of ['enum', 'flags']) {
  beforeCall([`Gio.Settings.get_${kind}`, `Gio.Settings.set_${kind}`], (settings, [name]) => {
    const key = keyOf(settings, name)
    if (rangeOf(key).kind !== kind)
      throw new TypeError(`${key.label} is not declared with ${kind}="…" in its schema`)
  })
}

beforeCall(['Gio.Settings.set_value'], (settings, args) => {
  args[1] = valueFor(keyOf(settings, args[0]), args[1])
})

beforeCall(
  'get_value get_user_value get_default_value get_range reset is_writable create_action'
    .split(' ')
    .map((method) => `Gio.Settings.${method}`),
  (settings, [name]) => void keyOf(settings, name),
)

// GLib takes the type for granted, and crashes on a number where it expects a choice.
beforeCall(['Gio.Settings.range_check'], (settings, args) => {
  const { type, label } = keyOf(settings, args[0])
  args[1] = variantOf(type, args[1], label)
})
beforeCall(['Gio.SettingsSchemaKey.range_check'], (key, args) => {
  if (!(key instanceof Gio.SettingsSchemaKey)) return
  const label = `Gio.SettingsSchemaKey: key "${key.getName()}"`
  args[0] = variantOf(key.getValueType().dupString(), args[0], label)
})

// A handler for a misspelt key would never be called.
beforeCall(['Gio.Settings::changed', 'Gio.Settings::writable-changed'], (settings, [detail]) => {
  if (detail !== undefined) keyOf(settings, detail)
})

beforeCall(['Gio.SettingsSchema.get_key'], (schema, [name]) => {
  if (schema instanceof Gio.SettingsSchema) checkKeyExists(schema, name)
})

// Only GLib knows the numbers behind the nicks, so its complaint is put in our words.
extend('Gio.Settings', ({ prototype }) => {
  for (const kind of ['enum', 'flags']) {
    const set = memberFunction('Gio.Settings', `set_${kind}`)
    defineMembers(prototype, {
      [camelCase(`set_${kind}`)](name: unknown, value: unknown): unknown {
        try {
          return set.call(this, name, value)
        } catch (error) {
          if (!(error instanceof Error) || !error.message.includes(`invalid ${kind} value`))
            throw error
          const key = keyOf(this, name)
          throw outOfRange(key.label, `the number of a value that is ${describeRange(key)}`, value)
        }
      },
    })
  }
})
