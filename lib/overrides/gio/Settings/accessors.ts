/** Checks the key, type and range in each of GLib's own methods. */
import { converting, override } from '../../../runtime'
import { outOfRange } from '../../../support'
import { variantOf } from '../../glib/variants/plain-values'
import { checkType, describeRange, keyOf, rangeOf, valueFor } from '../settings/keys'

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
  override(`Gio.Settings.get_${suffix}`, {
    check(settings, [name]) {
      const key = keyOf(settings, name)
      // An object path and a signature are strings too.
      if (type !== 's' || !['o', 'g'].includes(key.type)) checkType(key, type)
    },
  })
  override(`Gio.Settings.set_${suffix}`, {
    check(settings, [name, value]) {
      const key = keyOf(settings, name)
      checkType(key, type)
      valueFor(key, type === 'as' ? (value ?? []) : value)
    },
  })
}

for (const kind of ['enum', 'flags']) {
  override(`Gio.Settings.{get,set}_${kind}`, {
    check(settings, [name]) {
      const key = keyOf(settings, name)
      if (rangeOf(key).kind !== kind)
        throw new TypeError(`${key.label} is not declared with ${kind}="…" in its schema`)
    },
  })
  // Only GLib knows the numbers behind the nicks, so let it check, and reword its error.
  override(`Gio.Settings.set_${kind}`, {
    around({ receiver, args: [name, value], proceed }) {
      try {
        return proceed()
      } catch (error) {
        if (!(error instanceof Error) || !error.message.includes(`invalid ${kind} value`))
          throw error
        const key = keyOf(receiver, name)
        throw outOfRange(key.label, `the number of a value that is ${describeRange(key)}`, value)
      }
    },
  })
}

override(
  'Gio.Settings.set_value',
  converting(({ receiver, args }) => {
    args[1] = valueFor(keyOf(receiver, args[0]), args[1])
  }),
)

override(
  'Gio.Settings.{get_value,get_user_value,get_default_value,get_range,reset,is_writable,create_action}',
  {
    check: (settings, [name]) => void keyOf(settings, name),
  },
)

// Pack as the key's type: GLib crashes on a number where it expects a choice.
override(
  'Gio.Settings.range_check',
  converting(({ receiver, args }) => {
    const { type, label } = keyOf(receiver, args[0])
    args[1] = variantOf(type, args[1], label)
  }),
)

// A handler for a misspelt key would never be called.
override('connect Gio.Settings::{changed,writable-changed}', {
  check(settings, [, , detail]) {
    if (detail !== undefined) keyOf(settings, detail)
  },
})
