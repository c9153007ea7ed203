import { isUint8Array } from 'node:util/types'
import { memberFunction, override } from '../../runtime'
import { checkRows } from '../gdkpixbuf/pixels/sizes'

const BYTES_IN_A_PIXEL = 4

const getWidth = memberFunction('Gdk.Texture', 'get_width')
const getHeight = memberFunction('Gdk.Texture', 'get_height')

override('Gdk.Texture.download', {
  check(texture, [data, stride], label) {
    checkRows(label, isUint8Array(data) ? Buffer.byteLength(data) : undefined, {
      count: Number(getHeight.call(texture)),
      length: Number(getWidth.call(texture)) * BYTES_IN_A_PIXEL,
      stride,
    })
  },
})
