import { findEntry } from '../../model/repository'
import { override } from '../../runtime'
import { isNumeric, outOfRange } from '../../support'
import { checkRows, sizeOf } from '../gdkpixbuf/pixels/sizes'

/** A format's name gives the bits of each channel, as in `r16g16b16_float`. */
function bytesInAPixel(format: unknown): number | undefined {
  const entry = findEntry('Gdk.MemoryFormat')
  const members = entry?.kind === 'enum' ? entry.members : []
  const name = members.find(({ value }) => value === format)?.name
  const bits = name?.split('_')[0]?.match(/\d+/g)
  return bits ? bits.reduce((sum, each) => sum + Number(each), 0) / 8 : undefined
}

override('Gdk.MemoryTexture.new', {
  check(_, [width, count, format, data, stride], label) {
    if (!isNumeric(width) || !isNumeric(count) || !isNumeric(format)) return
    const pixel = bytesInAPixel(Number(format))
    if (!pixel) throw outOfRange(`${label}: argument "format"`, 'a format of pixels', format)
    checkRows(label, sizeOf(data), { count: Number(count), length: Number(width) * pixel, stride })
  },
})
