/** A JavaScript class implements this interface with the same arguments that callers pass. */
import { GLib, Gio } from '#namespaces'
import { addMembers, bareFunction, override } from '../../runtime'
import { sockets } from '../../seam'
import { outOfRange, wrongType } from '../../support'
import { addBatchMethods } from './sockets/batches'
import { checkedMessage } from './sockets/messages'
import { MAKES_READINESS_SOURCE } from './sockets/sources'

const OWNER = 'Gio.DatagramBased'

addBatchMethods(OWNER)
override(`${OWNER}.create_source`, MAKES_READINESS_SOURCE)

const wait = bareFunction(OWNER, 'condition_wait')

// glib-networking's own wait never notices a datagram.
override(`${OWNER}.condition_wait`, {
  around({ receiver, args, proceed }) {
    const base = receiver instanceof Gio.DtlsConnection && receiver.baseSocket
    return base ? wait.apply(base, args) : proceed()
  },
})

override(`handle ${OWNER}.virtual_send_messages`, {
  around({ args, proceed }) {
    const [first, count] = args
    const length = Number(count)
    args.splice(
      0,
      2,
      Array.from({ length }, (_, index) => sockets.readOutputMessage(first, index)),
    )
    const sent = proceed()
    if (typeof sent === 'number' && sent >= 0 && sent <= length) return sent
    const subject = `${OWNER}.virtual_sendMessages: the result`
    throw outOfRange(subject, `a count from 0 to ${length}`, sent)
  },
})

override(`handle ${OWNER}.virtual_receive_messages`, {
  around({ args, proceed }) {
    const [first, count] = args
    const length = Number(count)
    args.splice(
      0,
      2,
      Array.from({ length }, (_, index) => Buffer.alloc(sockets.inputMessageSize(first, index))),
    )
    const received = proceed()
    const subject = `${OWNER}.virtual_receiveMessages: the result`
    if (!Array.isArray(received) || received.length > length)
      throw wrongType(subject, `an array of at most ${length} messages`, received)
    const messages = Array.from(received, (message, index) =>
      checkedMessage(`${subject}[${index}]`, message),
    )
    messages.forEach(({ parts, address }, index) => {
      const data = Buffer.concat(parts.map((part) => Buffer.from(part)))
      sockets.fillInputMessage(first, index, data, address)
    })
    return messages.length
  },
})

// C sets a callback of three arguments, which an ordinary source would call with one.
override(`handle ${OWNER}.virtual_create_source`, {
  around({ receiver, args: [condition], proceed }) {
    const trigger = proceed()
    if (!(trigger instanceof GLib.Source) || trigger.isDestroyed() || trigger.getContext())
      throw wrongType(`${OWNER}.virtual_createSource: the result`, 'a new GLib.Source', trigger)
    return sockets.newDatagramSource(receiver, Number(condition), trigger)
  },
})

const refuse = (name: string) => (): never => {
  throw new TypeError(`${OWNER}.virtual_${name} is only for overriding; call ${name} instead`)
}
addMembers(OWNER, {
  virtual_sendMessages: refuse('sendMessages'),
  virtual_receiveMessages: refuse('receiveMessages'),
})
