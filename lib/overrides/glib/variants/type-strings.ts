/** Says what is wrong with a variant type string. GLib decides whether anything is. */
import { GLib } from '#namespaces'
import { wrongType } from '../../../support'

const GRAMMAR =
  'a variant type string: one of bynqiuxthdsogv, "a" or "m" before a type, types in "()", ' +
  'or a basic type and a type in "{}", nested at most 128 deep'

export function isTypeString(type: unknown): type is string {
  return typeof type === 'string' && !type.includes('\0') && GLib.variantTypeStringIsValid(type)
}

/** The error for what is no type string, or one that no value can have. */
export function wrongTypeString(subject: string, type: unknown): TypeError {
  const expected = isTypeString(type) ? 'a definite type, without "*", "?" or "r"' : GRAMMAR
  return wrongType(subject, expected, type)
}
