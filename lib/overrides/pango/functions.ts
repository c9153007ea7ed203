import { type Override, override } from '../../runtime'
import { outOfRange } from '../../support'

/** For a function that takes a text, and then the start and the length of a part of it, in bytes. */
function partAt(place: number): Override {
  return {
    check(_, { [place]: text, [place + 1]: start, [place + 2]: length }, label) {
      if (typeof text !== 'string' || typeof start !== 'number' || typeof length !== 'number')
        return
      const bytes = Buffer.from(text)
      const isBoundary = (at: number): boolean =>
        at >= 0 && at <= bytes.length && ((bytes[at] ?? 0) & 0xc0) !== 0x80
      if (isBoundary(start) && isBoundary(start + length)) return
      const expected = `between characters, within the text's ${bytes.length} bytes`
      throw outOfRange(`${label}: the start and the end`, expected, [start, start + length])
    },
  }
}

override('Pango.itemize', partAt(1))
override('Pango.itemize_with_base_dir', partAt(2))
