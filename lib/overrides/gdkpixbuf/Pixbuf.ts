import { isUint8Array } from 'node:util/types'
import { GLib } from '#namespaces'
import { override } from '../../runtime'
import { isNumeric } from '../../support'
import { checkRows } from './pixels/sizes'

function sizeOf(data: unknown): number | undefined {
  if (typeof data === 'string' || isUint8Array(data)) return Buffer.byteLength(data)
  if (data instanceof GLib.Bytes) return Number(data.getSize())
  return Array.isArray(data) ? data.length : undefined
}

override('GdkPixbuf.Pixbuf.{new_from_data,new_from_bytes}', {
  check(_, [data, , hasAlpha, , width, count, stride], label) {
    if (!isNumeric(width) || !isNumeric(count)) return
    const length = Number(width) * (hasAlpha ? 4 : 3)
    checkRows(label, sizeOf(data), { count: Number(count), length, stride })
  },
})
