import { GObject } from 'node-gio'
import { T, gives, maps, takes } from './library.mjs'

export const TEXT = 'const ♥ utf8'
const WORD = ['arm', 'ia32'].includes(process.arch) ? 32 : 64
const sized = (bits, value) => (bits === 64 ? value : Number(value))

function signed(name, bits) {
  const max = sized(bits, 2n ** BigInt(bits - 1) - 1n)
  const min = sized(bits, -(2n ** BigInt(bits - 1)))
  return {
    [`${name}_return_max`]: gives(max),
    [`${name}_return_min`]: gives(min),
    [`${name}_in_max`]: takes(max),
    [`${name}_in_min`]: takes(min),
    [`${name}_out_max`]: gives(max),
    [`${name}_out_min`]: gives(min),
    [`${name}_inout_max_min`]: maps([max], min),
    [`${name}_inout_min_max`]: maps([min], max),
  }
}

function eachDirection(name, value, changed, result = 'return') {
  const stem = name.endsWith('.') ? name : `${name}_`
  return {
    [stem + result]: gives(value),
    [`${stem}in`]: takes(value),
    [`${stem}out`]: gives(value),
    [`${stem}inout`]: maps([value], changed),
  }
}

const unsigned = (name, bits) =>
  eachDirection(name, sized(bits, 2n ** BigInt(bits) - 1n), sized(bits, 0n))

export const scalars = {
  boolean_return_true: gives(true),
  boolean_return_false: gives(false),
  boolean_in_true: takes(true),
  boolean_in_false: takes(false),
  boolean_out_true: gives(true),
  boolean_out_false: gives(false),
  boolean_inout_true_false: maps([true], false),
  boolean_inout_false_true: maps([false], true),

  ...signed('int8', 8),
  ...signed('int16', 16),
  ...signed('int32', 32),
  ...signed('int64', 64),
  ...signed('short', 16),
  ...signed('int', 32),
  ...signed('long', WORD),
  ...signed('ssize', WORD),
  ...unsigned('uint8', 8),
  ...unsigned('uint16', 16),
  ...unsigned('uint32', 32),
  ...unsigned('uint64', 64),
  ...unsigned('ushort', 16),
  ...unsigned('uint', 32),
  ...unsigned('ulong', WORD),
  ...unsigned('size', WORD),
  ...eachDirection('float', (2 - 2 ** -23) * 2 ** 127, 2 ** -126),
  ...eachDirection('double', Number.MAX_VALUE, 2 ** -1022),
  ...eachDirection('time_t', sized(WORD, 1234567890n), sized(WORD, 0n)),

  ...eachDirection('gtype', GObject.TYPE_NONE, GObject.TYPE_INT),
  gtype_string_return: gives(GObject.TYPE_STRING),
  gtype_string_in: takes(GObject.TYPE_STRING),
  gtype_string_out: gives(GObject.TYPE_STRING),

  ...eachDirection('enum', T.Enum.VALUE3, T.Enum.VALUE1, 'returnv'),
  ...eachDirection('genum', T.GEnum.VALUE3, T.GEnum.VALUE1, 'returnv'),
  ...eachDirection('flags', T.Flags.VALUE2, T.Flags.VALUE1, 'returnv'),
  ...eachDirection('no_type_flags', T.NoTypeFlags.VALUE2, T.NoTypeFlags.VALUE1, 'returnv'),
  flags_in_zero: takes(0),
  no_type_flags_in_zero: takes(0),
  ...eachDirection('GEnum.', 42, 0, 'returnv'),
  ...eachDirection('Flags.', 2, 1, 'returnv'),
  'Flags.in_zero': takes(0),

  utf8_none_return: gives(TEXT),
  utf8_full_return: gives(TEXT),
  utf8_none_in: takes(TEXT),
  utf8_full_in: takes(TEXT),
  utf8_as_uint8array_in: takes(TEXT),
  utf8_none_out: gives(TEXT),
  utf8_full_out: gives(TEXT),
  utf8_dangling_out: gives(null),
  utf8_none_inout: maps([TEXT], ''),
  utf8_full_inout: maps([TEXT], ''),

  int_out_out: gives([6, 7]),
  int_return_out: gives([6, 7]),
  int_three_in_three_out: maps([1, 2, 3], [1, 2, 3]),
  int_two_in_utf8_two_in_with_allow_none(call) {
    for (const rest of [['3', '4'], [null, '4'], ['3'], []]) takes(1, 2, ...rest)(call)
  },
  int_one_in_utf8_two_in_one_allows_none(call) {
    for (const second of ['2', null]) takes(1, second, '3')(call)
  },
}
