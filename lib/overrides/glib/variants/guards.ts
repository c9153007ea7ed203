/** Checks where GLib's variant functions would abort, or name no cause. */
import { GLib } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { outOfRange, wrongType } from '../../../support/misuse'
import { camelCase } from '../../../model/names'
import { variantDepth } from '../../../seam/variants'
import { isTypeString, wrongTypeString } from './type-strings'

const MAX_DEPTH = 128

/** Adds a check to functions of GLib, and tells it what messages call each. */
function guard(
  names: string,
  check: (label: string, self: unknown, args: unknown[]) => void,
): void {
  for (const name of names.trim().split(/\s+/)) {
    beforeCall([`GLib.${name}`], (self, args) => {
      check(`GLib.${name.replace(/\w+$/, camelCase)}`, self, args)
    })
  }
}

function typeStringOf(value: unknown): string | undefined {
  if (value instanceof GLib.Variant) return value.getTypeString()
  return value instanceof GLib.VariantType ? value.dupString() : undefined
}

/** What the type string of a receiver must begin with. */
function needsType(methods: string, pattern: RegExp, expected: string, owner = 'Variant'): void {
  guard(methods.replace(/\w+/g, `${owner}.$&`), (label, self) => {
    const type = typeStringOf(self)
    if (type !== undefined && !pattern.test(type))
      throw new TypeError(`${label} needs ${expected}; this one has the type "${type}"`)
  })
}

const GETTERS = {
  b: 'get_boolean',
  y: 'get_byte',
  n: 'get_int16',
  q: 'get_uint16',
  i: 'get_int32',
  u: 'get_uint32',
  x: 'get_int64',
  t: 'get_uint64',
  h: 'get_handle',
  d: 'get_double',
  v: 'get_variant',
  ay: 'get_bytestring dup_bytestring',
  as: 'get_strv dup_strv',
  ao: 'get_objv dup_objv',
  aay: 'get_bytestring_array dup_bytestring_array',
}
for (const [type, methods] of Object.entries(GETTERS))
  needsType(methods, new RegExp(`^${type}`), `the type "${type}"`)
needsType('get_string dup_string', /^[sog]/, 'the type "s", "o" or "g"')
needsType('get_maybe', /^m/, 'a maybe type')
needsType('lookup_value', /^a\{[so]/, 'a dictionary with string keys')
needsType('n_children get_child_value', /^[amv({]/, 'a container')
needsType('hash compare', /^[^amv({]/, 'a basic type')
needsType('element', /^[am]/, 'an array or maybe type', 'VariantType')
needsType('first n_items', /^[({]/, 'a tuple or entry type', 'VariantType')
needsType('key value', /^\{/, 'an entry type', 'VariantType')

guard('Variant.get_child_value', (label, self, [index]) => {
  if (!(self instanceof GLib.Variant) || !['number', 'bigint'].includes(typeof index)) return
  const count = self.nChildren()
  if (Number(index) >= count)
    throw outOfRange(`${label}: argument "index"`, `less than ${String(count)}`, index)
})

guard(
  'VariantType.new VariantType.string_get_depth_ variant_type_string_get_depth_',
  (label, _, [type]) => {
    if (!isTypeString(type)) throw wrongTypeString(`${label}: argument "typeString"`, type)
  },
)

function checkDefinite(label: string, type: unknown): void {
  if (type instanceof GLib.VariantType && !type.isDefinite())
    throw wrongTypeString(`${label}: the type`, type.dupString())
}

guard('Variant.new_array Variant.new_maybe Variant.new_from_bytes', (label, _, [type]) => {
  checkDefinite(label, type)
})

// GLib notices only when the builder is half changed, and later frees its parts twice.
guard('VariantBuilder.new VariantBuilder.open', (label, _, [type]) => {
  if (type instanceof GLib.VariantType && !type.isContainer())
    throw wrongType(`${label}: the type`, 'a container type', type.dupString())
})

// Bytes that are trusted but malformed make GLib read past them. Sound ones read the same either way.
guard('Variant.new_from_bytes', (_label, _, args) => {
  if (args[2] === true) args[2] = false
})

function depthOf(part: unknown): number {
  if (part instanceof GLib.Variant) return variantDepth(part)
  return part instanceof GLib.VariantType
    ? Number(GLib.VariantType.stringGetDepth(part.dupString()))
    : 0
}

guard(
  `Variant.new_array Variant.new_maybe Variant.new_tuple Variant.new_dict_entry Variant.new_variant
   VariantType.new_array VariantType.new_maybe VariantType.new_tuple VariantType.new_dict_entry
   VariantBuilder.add_value VariantBuilder.open VariantDict.insert_value`,
  (label, _, args) => {
    if (args.flat().some((part) => depthOf(part) >= MAX_DEPTH))
      throw new RangeError(`${label}: the result would pass GLib's limit of 128 levels of nesting`)
  },
)

for (const [name, test, expected] of [
  ['object_path', 'isObjectPath', 'an object path, such as /org/example/Thing'],
  ['signature', 'isSignature', 'a D-Bus signature, such as sa{sv}'],
] as const) {
  guard(`Variant.new_${name}`, (label, _, [text]) => {
    if (typeof text === 'string' && !text.includes('\0') && !GLib.Variant[test](text))
      throw wrongType(`${label}: the argument`, expected, text)
  })
}

// The typelib calls these strings, but C takes them as positions inside the text.
guard('Variant.parse variant_parse', (label, _, [, , limit, end]) => {
  const given = limit ?? end
  if (given != null) throw wrongType(`${label}: a position in the text`, 'null', given)
})

guard('VariantDict.new', (label, _, [entries]) => {
  if (entries instanceof GLib.Variant && entries.getTypeString() !== 'a{sv}')
    throw wrongType(`${label}: the type of the argument`, '"a{sv}"', entries.getTypeString())
})
