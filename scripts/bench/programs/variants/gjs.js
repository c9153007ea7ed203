import GLib from 'gi://GLib'
import { measure } from '../measure/measure.js'

const { Variant } = GLib
const MAKERS = [Variant.new_int32, Variant.new_string, Variant.new_boolean, Variant.new_double]

function plainOf(entries) {
  const valueAt = (i) => [i, `value${i}`, true, i + 0.5][i % 4]
  return Object.fromEntries(Array.from({ length: entries }, (_, i) => [`key${i}`, valueAt(i)]))
}

function box(plain) {
  const boxed = {}
  let i = 0
  for (const key in plain) boxed[key] = MAKERS[i++ % 4](plain[key])
  return boxed
}

function pack(plain) {
  return new Variant('a{sv}', box(plain))
}

function repeat(operation, unpackLast, plain) {
  return (count) => {
    let last
    let sum = 0
    for (; sum < count; sum++) last = operation()
    return JSON.stringify(unpackLast(last)) === JSON.stringify(plain) ? sum : 0
  }
}

await measure({
  unpack(entries) {
    const plain = plainOf(entries)
    const variant = pack(plain)
    return repeat(
      () => variant.recursiveUnpack(),
      (last) => last,
      plain,
    )
  },

  pack(entries) {
    const plain = plainOf(entries)
    const boxed = box(plain)
    return repeat(
      () => new Variant('a{sv}', boxed),
      (last) => last.recursiveUnpack(),
      plain,
    )
  },

  build(entries) {
    const plain = plainOf(entries)
    return repeat(
      () => pack(plain),
      (last) => last.recursiveUnpack(),
      plain,
    )
  },
})
