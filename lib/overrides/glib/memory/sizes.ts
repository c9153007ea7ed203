/** GLib aborts if it cannot allocate memory, so sizes that it would allocate at once are bounded. */
import { type Override, converting } from '../../../runtime'
import { outOfRange } from '../../../support'

/** The most that Linux reads in one call. */
export const MOST_BYTES = 0x7ffff000

function isTooLarge(size: unknown): boolean {
  const isInteger = typeof size === 'bigint' || Number.isSafeInteger(size)
  return isInteger && Number(size) > MOST_BYTES && Number(size) < 2 ** 64
}

/** Caps the size for a function that may return fewer bytes than asked for anyway. */
export const READS_UP_TO: Override = converting(({ args }) => {
  if (isTooLarge(args[0])) args[0] = MOST_BYTES
})

export function sizeAt(place: number): Override {
  return {
    check(_, { [place]: size }, label) {
      if (isTooLarge(size)) throw outOfRange(`${label}: the size`, `at most ${MOST_BYTES}`, size)
    },
  }
}
