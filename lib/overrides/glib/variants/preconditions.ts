/** Checks where GLib's variant functions would abort, or name no cause. */
import { GLib } from '#namespaces'
import type { Override } from '../../../runtime'
import { variantDepth } from '../../../seam'
import { wrongType } from '../../../support'
import { isTypeString, wrongTypeString } from './type-strings'

const MAX_DEPTH = 128

function typeStringOf(value: unknown): string | undefined {
  if (value instanceof GLib.Variant) return value.getTypeString()
  return value instanceof GLib.VariantType ? value.dupString() : undefined
}

/** What the type string of the receiver must begin with. */
export function needsType(pattern: RegExp, expected: string): Override {
  return {
    check(receiver, _, label) {
      const type = typeStringOf(receiver)
      if (type !== undefined && !pattern.test(type))
        throw new TypeError(`${label} needs ${expected}; this one has the type "${type}"`)
    },
  }
}

export const TAKES_TYPE_STRING: Override = {
  check(_, [type], label) {
    if (!isTypeString(type)) throw wrongTypeString(`${label}: argument "typeString"`, type)
  },
}

function depthOf(part: unknown): number {
  if (part instanceof GLib.Variant) return variantDepth(part)
  return part instanceof GLib.VariantType
    ? Number(GLib.VariantType.stringGetDepth(part.dupString()))
    : 0
}

export const NESTS_ITS_ARGUMENTS: Override = {
  check(_, args, label) {
    if (args.flat().some((part) => depthOf(part) >= MAX_DEPTH))
      throw new RangeError(`${label}: the result would pass GLib's limit of 128 levels of nesting`)
  },
}

/** The typelib calls the last two arguments strings, but C takes them as positions inside the text. */
export const PARSES_WHOLE_TEXT: Override = {
  check(_, [, , limit, end], label) {
    const given = limit ?? end
    if (given != null) throw wrongType(`${label}: a position in the text`, 'null', given)
  },
}
