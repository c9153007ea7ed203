import { GLib } from '#namespaces'
import { addMembers, converting, inspectAs, override } from '../../runtime'
import { deepUnpack, recursiveUnpack } from '../../seam'
import { isNumeric, outOfRange, wrongType } from '../../support'
import { pack } from './variants/plain-values'
import { NESTS_ITS_ARGUMENTS, PARSES_WHOLE_TEXT, needsType } from './variants/preconditions'
import { wrongTypeString } from './variants/type-strings'

addMembers<GLib.Variant>(
  'GLib.Variant',
  {
    deepUnpack(): unknown {
      return deepUnpack(this)
    },
    recursiveUnpack(): unknown {
      return recursiveUnpack(this)
    },
  },
  {
    pack: (type: string, value: unknown): GLib.Variant =>
      pack(type, value, 'GLib.Variant.pack: value'),
  },
)

inspectAs<GLib.Variant>('GLib.Variant', deepUnpack, (variant) => variant.getTypeString())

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
  ay: '{get,dup}_bytestring',
  as: '{get,dup}_strv',
  ao: '{get,dup}_objv',
  aay: '{get,dup}_bytestring_array',
}
for (const [type, methods] of Object.entries(GETTERS))
  override(`GLib.Variant.${methods}`, needsType(new RegExp(`^${type}`), `the type "${type}"`))
override('GLib.Variant.{get,dup}_string', needsType(/^[sog]/, 'the type "s", "o" or "g"'))
override('GLib.Variant.get_maybe', needsType(/^m/, 'a maybe type'))
override('GLib.Variant.lookup_value', needsType(/^a\{[so]/, 'a dictionary with string keys'))
override('GLib.Variant.{n_children,get_child_value}', needsType(/^[amv({]/, 'a container'))
override('GLib.Variant.{hash,compare}', needsType(/^[^amv({]/, 'a basic type'))
override('GLib.Variant.parse', PARSES_WHOLE_TEXT)

override('GLib.Variant.get_child_value', {
  check(variant, [index], label) {
    if (!(variant instanceof GLib.Variant) || !isNumeric(index)) return
    const count = variant.nChildren()
    if (index >= count) throw outOfRange(`${label}: argument "index"`, `less than ${count}`, index)
  },
})

override('GLib.Variant.new_{array,maybe,from_bytes}', {
  check(_, [type], label) {
    if (type instanceof GLib.VariantType && !type.isDefinite())
      throw wrongTypeString(`${label}: the type`, type.dupString())
  },
})
override('GLib.Variant.new_{array,maybe,tuple,dict_entry,variant}', NESTS_ITS_ARGUMENTS)

// Never mark bytes as trusted: GLib reads past malformed ones, and valid ones read the same.
override(
  'GLib.Variant.new_from_bytes',
  converting(({ args }) => {
    if (args[2] === true) args[2] = false
  }),
)

for (const [name, test, expected] of [
  ['object_path', 'isObjectPath', 'an object path, such as /org/example/Thing'],
  ['signature', 'isSignature', 'a D-Bus signature, such as sa{sv}'],
] as const) {
  override(`GLib.Variant.new_${name}`, {
    check(_, [text], label) {
      if (typeof text === 'string' && !text.includes('\0') && !GLib.Variant[test](text))
        throw wrongType(`${label}: the argument`, expected, text)
    },
  })
}
