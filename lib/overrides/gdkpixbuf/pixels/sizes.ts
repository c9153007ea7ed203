/** C takes the size of an image's memory on trust. */
import { isUint8Array } from 'node:util/types'
import { GLib } from '#namespaces'
import { isNumeric, outOfRange } from '../../../support'

export interface Rows {
  count: number
  /** The bytes of one row's pixels. */
  length: number
  stride: unknown
}

export function sizeOf(data: unknown): number | undefined {
  if (typeof data === 'string' || isUint8Array(data)) return Buffer.byteLength(data)
  if (data instanceof GLib.Bytes) return Number(data.getSize())
  return Array.isArray(data) ? data.length : undefined
}

/** Values of a wrong type are left for the invoker to refuse. */
export function checkRows(label: string, size: number | undefined, rows: Rows): void {
  const { count, length, stride } = rows
  if (size === undefined || !isNumeric(stride)) return
  if (stride < length)
    throw outOfRange(`${label}: the stride`, `at least ${length}, the bytes of a row`, stride)
  const needed = Number(stride) * (count - 1) + length
  if (size < needed)
    throw outOfRange(`${label}: the size of the data`, `at least ${needed} bytes`, size)
}
