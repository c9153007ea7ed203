import assert from 'node:assert/strict'
import { T, maps, shows, takes } from './library.mjs'

const numbers = (list) => list.map(Number)

function emits(signal, read, expected) {
  const check = (emit) => {
    const object = new T.SignalsObject()
    const seen = []
    object.on(signal, (list) => seen.push(list.map(read)))
    emit.call(object)
    assert.deepEqual(seen, [expected])
  }
  const method = signal.replace('some', 'emit').replaceAll('-', '_')
  return {
    [`SignalsObject.${method}`]: check,
    [`SignalsObject::${signal}`]: () =>
      check(T.SignalsObject.prototype[method.replace(/_(.)/g, (_, next) => next.toUpperCase())]),
  }
}

export const callbacks = {
  gclosure_in: takes(() => 42),
  gclosure_return: (call) => takes(call())(T.gclosureIn),
  callback_return_value_only: shows(Number, 42, () => 42),
  callback_one_out_parameter: maps([() => 0.5], 0.5),
  callback_multiple_out_parameters: maps([() => [0.5, 1.5]], [0.5, 1.5]),
  callback_return_value_and_one_out_parameter: shows(numbers, [1, 2], () => [1, 2n]),
  callback_return_value_and_multiple_out_parameters: shows(numbers, [1, 2, 3], () => [1, 2, 3]),
  callback_owned_boxed(call) {
    // C counts in the record that it lends, and returns the count after the callback.
    let seen
    const count = call((box) => {
      seen = Number(box.long)
      box.long = seen + 10
    })
    assert.deepEqual([seen, Number(count)], [1, 11])
  },
  'SignalsObject.new': shows((object) => object instanceof T.SignalsObject, true),
  ...emits('some-boxed-gptrarray-utf8', String, ['0', '1', '2']),
  ...emits('some-boxed-gptrarray-boxed-struct', ({ long }) => Number(long), [42, 43, 44]),
}
