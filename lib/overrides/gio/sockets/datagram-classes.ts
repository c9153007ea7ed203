/** Lets a JavaScript class implement Gio.DatagramBased, in the terms in which programs call it. */
import { GLib } from '#namespaces'
import { adaptImplementations, defineMembers, extend } from '../../../runtime/extend'
import { outOfRange, wrongType } from '../../../support/misuse'
import { sockets } from '../../../seam/sockets'
import { checkedMessage } from './messages'

const OWNER = 'Gio.DatagramBased'

adaptImplementations(
  [`${OWNER}.virtual_send_messages`],
  (send) =>
    function (first, count, ...rest): unknown {
      const length = Number(count)
      const messages = Array.from({ length }, (_, index) => sockets.readOutputMessage(first, index))
      const sent = send.call(this, messages, ...rest)
      if (typeof sent === 'number' && sent >= 0 && sent <= length) return sent
      const subject = `${OWNER}.virtual_sendMessages: the result`
      throw outOfRange(subject, `a count from 0 to ${String(length)}`, sent)
    },
)

adaptImplementations(
  [`${OWNER}.virtual_receive_messages`],
  (receive) =>
    function (first, count, ...rest): unknown {
      const length = Number(count)
      const buffers = Array.from({ length }, (_, index) =>
        Buffer.alloc(sockets.inputMessageSize(first, index)),
      )
      const received = receive.call(this, buffers, ...rest)
      const subject = `${OWNER}.virtual_receiveMessages: the result`
      if (!Array.isArray(received) || received.length > length)
        throw wrongType(subject, `an array of at most ${String(length)} messages`, received)
      const messages = Array.from(received, (message, index) =>
        checkedMessage(`${subject}[${String(index)}]`, message),
      )
      messages.forEach(({ parts, address }, index) => {
        const data = Buffer.concat(parts.map((part) => Buffer.from(part)))
        sockets.fillInputMessage(first, index, data, address)
      })
      return messages.length
    },
)

// C sets a callback of three arguments, which an ordinary source would call with one.
adaptImplementations(
  [`${OWNER}.virtual_create_source`],
  (create) =>
    function (condition, cancellable): unknown {
      const trigger = create.call(this, condition, cancellable)
      if (!(trigger instanceof GLib.Source) || trigger.isDestroyed() || trigger.getContext())
        throw wrongType(`${OWNER}.virtual_createSource: the result`, 'a new GLib.Source', trigger)
      return sockets.newDatagramSource(this, Number(condition), trigger)
    },
)

extend(OWNER, ({ prototype }) => {
  const refuse = (name: string) => (): never => {
    throw new TypeError(`${OWNER}.virtual_${name} is only for overriding; call ${name} instead`)
  }
  defineMembers(prototype, {
    virtual_sendMessages: refuse('sendMessages'),
    virtual_receiveMessages: refuse('receiveMessages'),
  })
})
