import assert from 'node:assert/strict'
import { T, gives, maps, on, shows, takes } from './library.mjs'
import { fails } from './records.mjs'

const INTS = [-1, 0, 1, 2]
const object = (int = 42) => new T.Object({ int })
const withInt = (int, ...args) =>
  shows((result) => [result.constructor, result.int], [T.Object, int], ...args)
const isA = (Class) => shows((result) => result instanceof Class, true)

export const objects = {
  'Object.new': withInt(7, 7),
  'Object.new_fail': fails(7),
  'Object.static_method': takes(),
  'Object.method': on(object, takes()),
  'Object.overridden_method': on(() => object(0), takes()),
  'Object.method_array_in': on(object, takes(INTS)),
  'Object.method_array_out': on(object, gives(INTS)),
  'Object.method_array_return': on(object, gives(INTS)),
  'Object.method_array_inout': on(object, maps([INTS], [-2, ...INTS])),
  'Object.none_in': on(object, takes()),
  // The header declares these two, and the library lacks them.
  'Object.full_in': on(object, takes()),
  'Object.method_variant_array_in': on(object, takes([])),
  'Object.none_return': withInt(0),
  'Object.full_return': withInt(0),
  'Object.none_out': withInt(0),
  'Object.full_out': withInt(0),
  'Object.none_inout': withInt(0, object()),
  'Object.full_inout'(call) {
    const given = object()
    withInt(0, given)(call)
    assert.equal(given.int, 42)
  },
  'Object.vfunc_with_callback': on(
    object,
    takes(() => assert.fail('C does not call it')),
  ),
  'SubObject.sub_method': on(() => new T.SubObject(), takes()),
  'SubObject.overwritten_method': on(() => new T.SubObject(), takes()),
  'OverridesObject.new': isA(T.OverridesObject),
  'OverridesObject.returnv': isA(T.OverridesObject),
  'OverridesObject.method': on(() => new T.OverridesObject(), shows(Number, 42)),
  'PropertiesObject.new': isA(T.PropertiesObject),
  'InterfaceImpl.get_as_interface': on(
    () => new T.InterfaceImpl(),
    (call, instance) => {
      assert.equal(call(), instance)
      assert.ok(instance instanceof T.Interface)
    },
  ),
}
