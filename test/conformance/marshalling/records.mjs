import assert from 'node:assert/strict'
import { GError, GObject, getGType } from 'node-gio'
import { T, on, shows, takes } from './library.mjs'

function valueOf(gtype, setter, content) {
  const value = new GObject.Value()
  value.init(gtype)
  value[setter](content)
  return value
}

const int = (value) => value.getInt()
const long = (record) => Number(record.long)
const isA = (Record) => shows((result) => result instanceof Record, true)
const simple = () => new T.SimpleStruct({ long: 6, int8: 7 })
const union = () => new T.Union({ long: 42 })
const spec = (found) => [found.getName(), found.valueType, found.getDefaultValue().getString()]
const SPEC = ['test-param', GObject.TYPE_STRING, '42']

const errorParts = (error) => [error instanceof GError, error.domain, error.code, error.message]
const ERROR = [true, T.CONSTANT_GERROR_DOMAIN, 5, T.CONSTANT_GERROR_MESSAGE]
const errorAndText = shows(
  ([error, text]) => [errorParts(error), text],
  [ERROR, T.CONSTANT_GERROR_DEBUG_MESSAGE],
)
export const fails =
  (...args) =>
  (call) =>
    assert.throws(
      () => call(...args),
      (error) => assert.deepEqual(errorParts(error), ERROR) ?? true,
    )

const simpleResult = shows((record) => [long(record), record.int8], [6, 7])
const boxedResult = shows(
  (record) => [long(record), record.string, record.gStrv],
  [42, 'hello', ['0', '1', '2']],
)

export const records = {
  gvalue_return: shows(int, 42),
  gvalue_out: shows(int, 42),
  gvalue_out_caller_allocates: shows(int, 42),
  gvalue_int64_out: shows((value) => value.getInt64(), 2n ** 63n - 1n),
  gvalue_in(call) {
    takes(42)(call)
    takes(valueOf(GObject.TYPE_INT, 'setInt', 42))(call)
  },
  gvalue_int64_in: takes(2n ** 63n - 1n),
  gvalue_in_with_type(call) {
    takes(true, GObject.TYPE_BOOLEAN)(call)
    takes(0.5, GObject.TYPE_DOUBLE)(call)
    takes('text', GObject.TYPE_STRING)(call)
    takes(new T.SubObject(), T.Object)(call)
    takes(new T.BoxedStruct(), T.BoxedStruct)(call)
  },
  gvalue_in_with_modification(call) {
    const value = valueOf(GObject.TYPE_INT, 'setInt', 42)
    call(value)
    assert.equal(value.getInt(), 24)
  },
  gvalue_in_enum: takes(valueOf(getGType(T.GEnum), 'setEnum', T.GEnum.VALUE3)),
  gvalue_in_flags: takes(valueOf(getGType(T.Flags), 'setFlags', T.Flags.VALUE3)),
  gvalue_inout: shows((value) => value.getString(), '42', 42),
  gvalue_round_trip: shows(int, 7, 7),
  gvalue_copy: shows((value) => value.getString(), 'copied', 'copied'),
  gvalue_flat_array: takes([42, '42', true]),
  return_gvalue_flat_array: shows(
    ([first, second, third]) => [first.getInt(), second.getString(), third.getBoolean()],
    [42, '42', true],
  ),

  simple_struct_returnv: simpleResult,
  'SimpleStruct.returnv': simpleResult,
  'SimpleStruct.inv': on(simple, takes()),
  'SimpleStruct.method': on(simple, takes()),
  pointer_struct_get_type: (call) =>
    assert.equal(GObject.typeName(call()), 'GIMarshallingTestsPointerStruct'),
  pointer_struct_returnv: shows(long, 42),
  'PointerStruct.returnv': shows(long, 42),
  'PointerStruct.inv': on(() => new T.PointerStruct({ long: 42 }), takes()),
  boxed_struct_returnv: boxedResult,
  boxed_struct_out: shows(long, 42),
  boxed_struct_inout: shows(long, 0, new T.BoxedStruct({ long: 42 })),
  'BoxedStruct.new': shows((record) => [long(record), record.string], [0, null]),
  'BoxedStruct.returnv': boxedResult,
  'BoxedStruct.out': shows(long, 42),
  'BoxedStruct.inout': shows(long, 0, new T.BoxedStruct({ long: 42 })),
  'BoxedStruct.inv': on(() => new T.BoxedStruct({ long: 42 }), takes()),
  union_returnv: shows(long, 42),
  'Union.returnv': shows(long, 42),
  'Union.inv': on(union, takes()),
  'Union.method': on(union, takes()),
  overrides_struct_returnv: isA(T.OverridesStruct),
  'OverridesStruct.new': isA(T.OverridesStruct),
  'OverridesStruct.returnv': isA(T.OverridesStruct),
  'OverridesStruct.method': on(() => new T.OverridesStruct(), shows(Number, 42)),

  param_spec_in_bool: takes(GObject.paramSpecBoolean('mybool', 'a', 'b', true, 1)),
  param_spec_return: shows(spec, SPEC),
  param_spec_out: shows(spec, SPEC),

  gerror: fails(),
  gerror_array_in: fails([1, 2, 3]),
  gerror_out: errorAndText,
  gerror_out_transfer_none: errorAndText,
  gerror_return: shows(errorParts, ERROR),
}
