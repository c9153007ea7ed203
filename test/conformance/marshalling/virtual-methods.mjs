// Each virtual method is overridden, and reached through the C functions that call it.
import assert from 'node:assert/strict'
import { GError, GLib, GObject, Gio } from 'node-gio'
import { T, gives, maps, shows, takes } from './library.mjs'

const camel = (name) => name.replace(/_(.)/g, (_, next) => next.toUpperCase())
const numbers = (list) => list.map(Number)

function implement(owner, vfunc, implementation) {
  const isClass = owner === 'Object'
  class Implementation extends (isClass ? T.Object : GObject.Object) {
    static interfaces = isClass ? [] : [T[owner]]
  }
  Implementation.prototype[`virtual_${camel(vfunc)}`] = implementation
  return new Implementation()
}

/** The cases of a virtual method and of its callers. It must see `sees`, and then does `answer`. */
function overridden(id, { callers, sees = [], read = (arg) => arg, answer = () => {} }, check) {
  const [owner, vfunc] = id.split('.')
  const through = (caller) => {
    const seen = []
    const instance = implement(owner, vfunc, (...args) => {
      seen.push(args.map(read))
      return answer(...args)
    })
    check((...args) => caller.apply(instance, args))
    assert.deepEqual(seen[0], sees)
  }
  callers ??= [vfunc]
  return {
    ...Object.fromEntries(callers.map((name) => [`${owner}.${name}`, through])),
    [`${owner}.virtual_${vfunc}`]: () => through(T[owner].prototype[camel(callers[0])]),
  }
}

const returning = (vfunc, result, check = gives(result)) =>
  overridden(`Object.${vfunc}`, { answer: () => result }, check)

/** C reports the reference count and the floating flag; the wrapper holds one reference. */
function counting(vfunc, count, options, ...args) {
  const callers = [`get_ref_info_for_${vfunc}`]
  return overridden(`Object.${vfunc}`, { callers, ...options }, maps(args, [count, false]))
}
const makes = { answer: () => new T.Object() }
const receives = { sees: [true], read: (object) => object instanceof T.SubObject }

export const virtualMethods = {
  ...overridden(
    'Object.method_int8_in',
    { callers: ['method_int8_in', 'int8_in'], sees: [-128] },
    takes(-128),
  ),
  ...overridden(
    'Object.method_int8_out',
    { callers: ['method_int8_out', 'int8_out'], answer: () => -7 },
    gives(-7),
  ),
  ...overridden(
    'Object.method_int8_arg_and_out_caller',
    { sees: [3], answer: (arg) => arg + 1 },
    maps([3], 4),
  ),
  ...overridden(
    'Object.method_str_arg_out_ret',
    { sees: ['é'], answer: (text) => [`${text}!`, 2] },
    maps(['é'], ['é!', 2]),
  ),
  ...overridden('Object.method_with_default_implementation', { sees: [5] }, takes(5)),
  'Object.virtual_method_deep_hierarchy'() {
    class Deep extends T.SubSubObject {
      virtual_methodDeepHierarchy(value) {
        super.virtual_methodDeepHierarchy(value * 2)
      }
    }
    const instance = new Deep()
    instance.virtual_methodDeepHierarchy(21)
    assert.equal(instance.int, 42)
  },
  ...returning('vfunc_return_value_only', 42, shows(Number, 42)),
  ...returning('vfunc_one_out_parameter', 0.5),
  ...returning('vfunc_multiple_out_parameters', [0.5, 1.5]),
  ...returning('vfunc_array_out_parameter', [0.5, 1.5, 2.5]),
  ...returning('vfunc_return_value_and_one_out_parameter', [1, 2], shows(numbers, [1, 2])),
  ...returning(
    'vfunc_return_value_and_multiple_out_parameters',
    [1, 2, 3],
    shows(numbers, [1, 2, 3]),
  ),
  ...returning(
    'vfunc_caller_allocated_out_parameter',
    'text',
    shows((value) => value.getString(), 'text'),
  ),
  ...returning('vfunc_return_enum', T.Enum.VALUE3),
  ...returning('vfunc_out_enum', T.Enum.VALUE3),
  ...returning('vfunc_return_flags', T.Flags.VALUE1 | T.Flags.VALUE3),
  ...returning('vfunc_out_flags', T.Flags.VALUE2),
  ...overridden(
    'Object.vfunc_one_inout_parameter',
    { sees: [0.5], answer: (a) => a * 3 },
    maps([0.5], 1.5),
  ),
  ...overridden(
    'Object.vfunc_multiple_inout_parameters',
    { sees: [0.5, 1.5], answer: (a, b) => [b, a] },
    maps([0.5, 1.5], [1.5, 0.5]),
  ),
  ...overridden(
    'Object.vfunc_return_value_and_one_inout_parameter',
    { sees: [5], read: Number, answer: (a) => [1, a + a] },
    shows(numbers, [1, 10], 5),
  ),
  ...overridden(
    'Object.vfunc_return_value_and_multiple_inout_parameters',
    { sees: [5, 6], read: Number, answer: (a, b) => [1, b, a] },
    shows(numbers, [1, 6, 5], 5, 6),
  ),
  ...overridden(
    'Object.vfunc_meth_with_err',
    {
      callers: ['vfunc_meth_with_error'],
      sees: [42],
      answer(x) {
        if (x !== 42) throw new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.BUSY, 'not 42')
        return true
      },
    },
    (call) => {
      maps([42], true)(call)
      assert.throws(() => call(1), { codeName: 'BUSY', message: 'not 42' })
    },
  ),
  ...overridden(
    'Object.vfunc_with_callback',
    { callers: ['call_vfunc_with_callback'], sees: [9], read: (callback) => callback(9) },
    takes(),
  ),
  ...counting('vfunc_return_object_transfer_none', 1, makes),
  ...counting('vfunc_out_object_transfer_none', 1, makes),
  ...counting('vfunc_return_object_transfer_full', 2, makes),
  ...counting('vfunc_out_object_transfer_full', 2, makes),
  ...counting('vfunc_in_object_transfer_none', 2, receives, T.SubObject),
  ...counting('vfunc_in_object_transfer_full', 1, receives, T.SubObject),

  ...overridden('Interface.test_int8_in', { sees: [42] }, takes(42)),
  test_interface_test_int8_in(call) {
    const seen = []
    call(
      implement('Interface', 'test_int8_in', (value) => void seen.push(value)),
      42,
    )
    assert.deepEqual(seen, [42])
  },
  ...overridden(
    'Interface3.test_variant_array_in',
    { sees: [['27', "'a'"]], read: (list) => list.map((each) => each.print(false)) },
    takes([GLib.Variant.newInt32(27), GLib.Variant.newString('a')]),
  ),
}
