/** For functions that take a plain value or a variant. */
import { GLib } from '#namespaces'
import { packVariant } from '../../../seam'
import { wrongType } from '../../../support'
import { wrongTypeString } from './type-strings'

/** `subject` is what an error calls the value; the path to the wrong part follows it. */
export function pack(type: string, value: unknown, subject: string): GLib.Variant {
  const variant = packVariant(type, value, subject)
  if (!variant) throw wrongTypeString('GLib.Variant.pack: argument "type"', type)
  return variant
}

/** Packs a plain value, or checks the type of a variant. */
export function variantOf(type: string, value: unknown, subject: string): GLib.Variant {
  if (!(value instanceof GLib.Variant)) return pack(type, value, subject)
  const actual = value.getTypeString()
  if (actual === type || value.isOfType(GLib.VariantType.new(type))) return value
  if (type === 'v') return pack(type, value, subject)
  throw new TypeError(`${subject} must have the type "${type}"; got a variant of type "${actual}"`)
}

/** The type that a value has if none is stated, as in GLib's text format. */
export function impliedType(value: unknown): string | undefined {
  if (value instanceof GLib.Variant) return value.getTypeString()
  if (typeof value === 'number') return Number.isInteger(value) ? 'i' : 'd'
  if (typeof value === 'bigint') return 'x'
  if (typeof value === 'boolean') return 'b'
  return typeof value === 'string' ? 's' : undefined
}

/** Packs a value as its implied type. */
export function impliedVariant(value: unknown, subject: string): GLib.Variant {
  const type = impliedType(value)
  if (type !== undefined) return variantOf(type, value, subject)
  throw wrongType(subject, 'a string, boolean, number, bigint or GLib.Variant', value)
}
