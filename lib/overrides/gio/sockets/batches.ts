/** `sendMessages` and `receiveMessages`, whose C structs are bytes and plain objects here. */
import { isUint8Array } from 'node:util/types'
import { Gio } from '#namespaces'
import { AbortError, addMembers } from '../../../runtime'
import { sockets } from '../../../seam'
import { checkedArray, isNumeric, outOfRange, wrongType } from '../../../support'
import { checkedMessage } from './messages'

type Settings = [flags: number, timeout: number, cancellable: unknown]

function integer(subject: string, value: unknown, least: number, most: number): number {
  if (!isNumeric(value)) throw wrongType(subject, 'an integer', value)
  if (!Number.isInteger(Number(value)) || value < least || value > most)
    throw outOfRange(subject, `an integer from ${least} to ${most}`, value)
  return Number(value)
}

/** Gio.Socket's methods have no timeout argument and DatagramBased's do; a socket takes both. */
function settingsOf(label: string, socket: unknown, args: unknown[]): Settings {
  if (!(socket instanceof Gio.DatagramBased))
    throw wrongType(`${label}: this`, 'a Gio.DatagramBased', socket)
  const all =
    socket instanceof Gio.Socket && !isNumeric(args[1])
      ? [args[0], socket.getBlocking() ? -1 : 0, args[1]]
      : args
  const [flags = 0, timeout = -1, cancellable] = all
  if (cancellable instanceof AbortSignal) {
    if (cancellable.aborted) throw new AbortError(cancellable)
  } else if (cancellable != null && !(cancellable instanceof Gio.Cancellable)) {
    const expected = 'a Gio.Cancellable or an AbortSignal'
    throw wrongType(`${label}: argument "cancellable"`, expected, cancellable)
  }
  return [
    integer(`${label}: argument "flags"`, flags, 0, 2 ** 31 - 1),
    integer(`${label}: argument "timeout"`, timeout, -1, Number.MAX_SAFE_INTEGER),
    cancellable,
  ]
}

export function addBatchMethods(owner: string): void {
  addMembers(owner, {
    sendMessages(messages: unknown, ...rest: unknown[]): number {
      const label = `${owner}.sendMessages`
      const subject = `${label}: argument "messages"`
      const settings = settingsOf(label, this, rest)
      if (!Array.isArray(messages)) throw wrongType(subject, 'an array', messages)
      const checked = Array.from(messages, (message, index) =>
        checkedMessage(`${subject}[${index}]`, message),
      )
      return checked.length && sockets.sendMessages(label, this, checked, ...settings)
    },

    receiveMessages(buffers: unknown, ...rest: unknown[]): Gio.ReceivedMessage[] {
      const label = `${owner}.receiveMessages`
      const subject = `${label}: argument "buffers"`
      const settings = settingsOf(label, this, rest)
      const checked = checkedArray(subject, buffers, 'a Uint8Array to fill', isUint8Array)
      if (checked.length === 0) return []
      const received = sockets.receiveMessages(label, this, checked, ...settings)
      return received.map(({ size, ...envelope }, index) => {
        const { buffer, byteOffset, length } = checked[index] as Uint8Array
        // With MSG_TRUNC among the flags, the size is that of the whole datagram.
        return { data: Buffer.from(buffer, byteOffset, Math.min(size, length)), ...envelope }
      })
    },
  })
}
