import { GLib } from 'node-gio'
import { T, gives, maps, shows, takes } from './library.mjs'
import { TEXT } from './scalars.mjs'

const INTS = [-1, 0, 1, 2]
const STRINGS = ['0', '1', '2']
const BOOLEANS = [true, false, true, true]
const BYTES = Buffer.from([0, 49, 255, 51])
const UINT64S = [0n, 2n ** 64n - 1n]
const INT_TABLE = { '-1': 1, 0: 0, 1: -1, 2: -2 }
const STRING_TABLE = { '-1': '1', 0: '0', 1: '-1', 2: '-2' }
const REAL_TABLE = { '-1': -0.1, 0: 0, 1: 0.1, 2: 0.2 }

const records = (Record) => [1, 2, 3].map((long) => new Record({ long }))
const longs = (list) => list.map(({ long }) => Number(long))

/** A container of strings, in each direction and with each transfer of ownership. */
function ofStrings(name, value = STRINGS, changed = ['-2', '-1', '0', '1']) {
  const rows = ['none', 'container', 'full'].flatMap((transfer) => [
    [`${name}_utf8_${transfer}_return`, gives(value)],
    [`${name}_utf8_${transfer}_out`, gives(value)],
    [`${name}_utf8_${transfer}_inout`, maps([value], changed)],
  ])
  return { ...Object.fromEntries(rows), [`${name}_utf8_none_in`]: takes(value) }
}

const variants = shows(
  (list) => list.map((each) => each.print(false)),
  ['27', "'Hello'"],
  [GLib.Variant.newInt32(27), GLib.Variant.newString('Hello')],
)

export const containers = {
  init_function(call) {
    maps([['a', 'b', 'c']], [true, ['a', 'b']])(call)
    maps([[]], [true, []])(call)
    maps([null], [true, null])(call)
  },
  array_fixed_int_return: gives(INTS),
  array_fixed_short_return: gives(INTS),
  array_fixed_int_in: takes(INTS),
  array_fixed_short_in: takes(Int16Array.from(INTS)),
  array_fixed_out: gives(INTS),
  array_fixed_out_struct: shows(
    (list) => list.map(({ long, int8 }) => [Number(long), int8]),
    [
      [7, 6],
      [6, 7],
    ],
  ),
  array_fixed_inout: maps([INTS], [2, 1, 0, -1]),
  array_return: gives(INTS),
  array_return_etc: maps([5, 9], [[5, 0, 1, 9], 14]),
  array_in: takes(INTS),
  array_in_len_before: takes(INTS),
  array_in_len_zero_terminated: takes(INTS),
  array_in_guint64_len: takes(INTS),
  array_in_guint8_len: takes(INTS),
  array_in_nonzero_nonlen: takes(1, 'abcd'),
  array_in_utf8_two_in: takes(INTS, '1', '2'),
  array_in_utf8_two_in_out_of_order: takes('1', INTS, '2'),
  array_string_in: takes(['foo', 'bar']),
  array_uint8_in(call) {
    for (const bytes of ['abcd', Buffer.from('abcd'), [97, 98, 99, 100]]) takes(bytes)(call)
  },
  array_int64_in: takes([-1n, 0, 1n, 2]),
  array_uint64_in: takes([2n ** 64n - 1n, 0, 1n, 2]),
  array_unichar_in: takes([...TEXT]),
  array_bool_in: takes(BOOLEANS),
  array_enum_in: takes([T.Enum.VALUE1, T.Enum.VALUE2, T.Enum.VALUE3]),
  array_flags_in: takes([T.Flags.VALUE1, T.Flags.VALUE2, T.Flags.VALUE3]),
  array_struct_in: takes(records(T.BoxedStruct)),
  array_struct_value_in: takes(records(T.BoxedStruct)),
  array_simple_struct_in: takes(records(T.SimpleStruct)),
  array_struct_take_in(call) {
    const given = records(T.BoxedStruct)
    takes(given)(call)
    // C freed copies.
    takes(given)(call)
  },
  multi_array_key_value_in: takes(['one', 'two', 'three'], [1, 2, 3]),
  array_out: gives(INTS),
  array_out_etc: maps([5, 9], [[5, 0, 1, 9], 14]),
  array_bool_out: gives(BOOLEANS),
  array_unichar_out: gives([...TEXT]),
  array_inout: maps([INTS], [-2, ...INTS]),
  array_inout_etc: maps([5, INTS, 9], [[5, -1, 0, 1, 9], 14]),
  array_zero_terminated_return: gives(STRINGS),
  array_zero_terminated_return_null: gives([]),
  array_zero_terminated_return_struct: shows(longs, [42, 43, 44]),
  array_zero_terminated_return_unichar: gives([...TEXT]),
  array_zero_terminated_in: takes(STRINGS),
  array_zero_terminated_out: gives(STRINGS),
  array_zero_terminated_inout: maps([STRINGS], ['-1', ...STRINGS]),
  array_gvariant_none_in: variants,
  array_gvariant_container_in: variants,
  array_gvariant_full_in: variants,

  gstrv_return: gives(STRINGS),
  gstrv_in: takes(STRINGS),
  gstrv_out: gives(STRINGS),
  gstrv_inout: maps([STRINGS], ['-1', ...STRINGS]),

  ...ofStrings('garray'),
  garray_int_none_return: gives(INTS),
  garray_int_none_in: takes(INTS),
  garray_uint64_none_return: gives(UINT64S),
  garray_uint64_none_in: takes(UINT64S),
  garray_bool_none_in: takes(BOOLEANS),
  garray_unichar_none_in: takes([...TEXT]),
  garray_boxed_struct_full_return: shows(longs, [42, 43, 44]),
  garray_utf8_full_out_caller_allocated: gives(STRINGS),

  ...ofStrings('gptrarray'),
  gptrarray_boxed_struct_full_return: shows(longs, [42, 43, 44]),

  bytearray_full_return: gives(BYTES),
  bytearray_none_in: takes(BYTES),
  gbytes_full_return: gives(BYTES),
  gbytes_none_in: takes(BYTES),

  ...ofStrings('glist'),
  glist_int_none_return: gives(INTS),
  glist_int_none_in: takes(INTS),
  glist_uint32_none_return: gives([0, 2 ** 32 - 1]),
  glist_uint32_none_in: takes([0, 2 ** 32 - 1]),

  ...ofStrings('gslist'),
  gslist_int_none_return: gives(INTS),
  gslist_int_none_in: takes(INTS),
  filename_list_return: gives([]),

  ...ofStrings('ghashtable', STRING_TABLE, { '-1': '1', 0: '0', 1: '1' }),
  ghashtable_int_none_return: gives(INT_TABLE),
  ghashtable_int_none_in(call) {
    takes(INT_TABLE)(call)
    takes(new Map(INTS.map((key) => [key, INT_TABLE[key]])))(call)
  },
  ghashtable_double_in: takes(REAL_TABLE),
  ghashtable_float_in: takes(REAL_TABLE),
  ghashtable_int64_in: takes({ '-1': -1, 0: 0, 1: 1n, 2: 2 ** 32 }),
  ghashtable_uint64_in: takes({ '-1': 2n ** 32n, 0: 0, 1: 1, 2: 2 }),
}
