/** Checks of the messages that programs send, and give to C's receivers. */
import { isUint8Array } from 'node:util/types'
import { Gio } from '#namespaces'
import type { NativeMessage } from '../../../seam'
import { checkedArray, wrongType } from '../../../support'

export const BYTES = 'a Uint8Array or a string'

export function isBytes(value: unknown): value is Uint8Array | string {
  return typeof value === 'string' || isUint8Array(value)
}

/** Takes bytes, or `{ data, address, controlMessages }`. */
export function checkedMessage(subject: string, message: unknown): NativeMessage {
  if (isBytes(message)) return { parts: [message], address: null, controlMessages: [] }
  if (typeof message !== 'object' || message === null || !('data' in message))
    throw wrongType(subject, `${BYTES}, or an object with such "data"`, message)
  const { data, address, controlMessages }: Record<string, unknown> = message
  if (address != null && !(address instanceof Gio.SocketAddress))
    throw wrongType(`${subject}.address`, 'a Gio.SocketAddress', address)
  if (!isBytes(data) && !Array.isArray(data)) throw wrongType(`${subject}.data`, BYTES, data)
  return {
    parts: isBytes(data) ? [data] : checkedArray(`${subject}.data`, data, BYTES, isBytes),
    address,
    controlMessages: checkedArray(
      `${subject}.controlMessages`,
      controlMessages ?? [],
      'a Gio.SocketControlMessage',
      (item) => item instanceof Gio.SocketControlMessage,
    ),
  }
}
