import { isUint8Array } from 'node:util/types'
import { Gio } from '#namespaces'
import { memberFunction, override } from '../../runtime'
import { wrongType } from '../../support'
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

const newFromBytes = memberFunction('Gdk.Texture', 'new_from_bytes')

override('Gdk.Texture.new_from_resource', {
  around({ args: [path], label }) {
    if (typeof path !== 'string')
      throw wrongType(`${label}: argument "resourcePath"`, 'a string', path)
    return newFromBytes(Gio.resourcesLookupData(path, Gio.ResourceLookupFlags.NONE))
  },
})
