import { isDeepStrictEqual } from 'node:util'
import { GLib } from 'node-gio'
import { measure, type Operations } from '../measure/measure.cjs'

type Plain = Record<string, number | string | boolean>

function plainOf(entries: string): Plain {
  const valueAt = (i: number): Plain[string] => [i, `value${i}`, true, i + 0.5][i % 4] ?? 0
  return Object.fromEntries(
    Array.from({ length: Number(entries) }, (_, i) => [`key${i}`, valueAt(i)]),
  )
}

const TYPES = ['i', 's', 'b', 'd']

function box(plain: Plain): Record<string, GLib.Variant> {
  const boxed: Record<string, GLib.Variant> = {}
  let i = 0
  for (const key in plain) boxed[key] = GLib.Variant.pack(TYPES[i++ % 4] ?? '', plain[key])
  return boxed
}

function pack(plain: Plain): GLib.Variant {
  return GLib.Variant.pack('a{sv}', box(plain))
}

function repeat<T>(operation: () => T, isRight: (last: T) => boolean): Operations {
  return (count) => {
    let last = operation()
    let sum = 1
    for (; sum < count; sum++) last = operation()
    return isRight(last) ? sum : 0
  }
}

await measure({
  unpack(entries) {
    const plain = plainOf(entries)
    const variant = pack(plain)
    return repeat(
      () => variant.recursiveUnpack(),
      (last) => isDeepStrictEqual(last, plain),
    )
  },

  pack(entries) {
    const plain = plainOf(entries)
    const boxed = box(plain)
    return repeat(
      () => GLib.Variant.pack('a{sv}', boxed),
      (last) => isDeepStrictEqual(last.recursiveUnpack(), plain),
    )
  },

  build(entries) {
    const plain = plainOf(entries)
    return repeat(
      () => pack(plain),
      (last) => isDeepStrictEqual(last.recursiveUnpack(), plain),
    )
  },

  both(entries) {
    const plain = plainOf(entries)
    return repeat(
      () => pack(plain).recursiveUnpack(),
      (last) => isDeepStrictEqual(last, plain),
    )
  },
})
