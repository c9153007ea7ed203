/** What a schema says about a key, and the checks that follow from it. */
import { GLib, Gio } from '#namespaces'
import { didYouMean, outOfRange, wrongType } from '../../../support'
import { variantOf } from '../../glib/variants/plain-values'

export interface Key {
  name: string
  /** What messages call it. */
  label: string
  type: string
  schemaKey: Gio.SettingsSchemaKey
}

/** GLib aborts on a key that the schema lacks. */
export function checkKeyExists(schema: Gio.SettingsSchema, name: unknown): asserts name is string {
  if (typeof name !== 'string') throw wrongType('Gio.Settings: a key', 'a string', name)
  // Not hasKey, which misses inherited keys and is true for "child/" and ".path".
  const keys = schema.listKeys()
  if (keys.includes(name)) return
  throw new TypeError(
    `Gio.Settings: schema "${schema.getId()}" has no key "${name}"${didYouMean(name, keys)}`,
  )
}

const known = new WeakMap<Gio.Settings, Map<unknown, Key>>()

export function keyOf(settings: unknown, name: unknown): Key {
  if (!(settings instanceof Gio.Settings)) throw wrongType('this', 'a Gio.Settings', settings)
  const keys = known.get(settings) ?? new Map<unknown, Key>()
  const found = keys.get(name)
  if (found) return found
  const schema = settings.settingsSchema
  if (!schema) throw new TypeError('Gio.Settings: keys cannot be used until it is constructed')
  checkKeyExists(schema, name)
  const schemaKey = schema.getKey(name)
  const label = `Gio.Settings: key "${name}" of "${schema.getId()}"`
  const key = { name, label, schemaKey, type: schemaKey.getValueType().dupString() }
  known.set(settings, keys.set(name, key))
  return key
}

export function checkType({ label, type }: Key, expected: unknown): void {
  if (type !== expected)
    throw new TypeError(`${label} has the type "${type}", not "${String(expected)}"`)
}

/** `kind` is `type`, `range`, `enum` (for choices too) or `flags`. */
export function rangeOf({ schemaKey }: Key): { kind: string; values: GLib.Variant } {
  const range = schemaKey.getRange()
  return {
    kind: String(range.getChildValue(0).deepUnpack()),
    values: range.getChildValue(1).getVariant(),
  }
}

export function describeRange(key: Key): string {
  const { kind, values } = rangeOf(key)
  const list = [values.deepUnpack()].flat().map(String)
  if (kind === 'range') return `from ${list.join(' to ')}`
  return `${key.type === 's' ? 'one of' : 'made of'} "${list.join('", "')}"`
}

/** A plain value or a variant, as a variant that the key can hold. */
export function valueFor(key: Key, value: unknown): GLib.Variant {
  const variant = variantOf(key.type, value, key.label)
  if (key.schemaKey.rangeCheck(variant)) return variant
  throw outOfRange(key.label, describeRange(key), variant.deepUnpack())
}
