import { override } from '../../runtime'
import { isNumeric, outOfRange } from '../../support'

override('GLib.Regex.split_full', {
  check(_, [text, length, start], label) {
    if (typeof text !== 'string' || !isNumeric(length) || !isNumeric(start)) return
    const size = length < 0 ? Buffer.byteLength(text) : Number(length)
    if (start > size) throw outOfRange(`${label}: the start`, `at most ${size}`, start)
  },
})
