import type { TypeRef } from '../../seam/metadata'
import { type Row, arrayOf } from './correction'

function pointerTo(name: string): { messages: { type: TypeRef } } {
  const record = { inline: false, size: 0, boxed: false, foreign: false, classStruct: false }
  return { messages: { type: { kind: 'struct', name, ...record } } }
}

const IN_PLACE = 'C reads results from the array, so lib/sockets works on it in place'

/** Datagrams, sockets and TLS. */
export const SOCKETS: Row[] = [
  [
    'Gio.InputVector Gio.OutputVector Gio.InputMessage Gio.OutputMessage',
    { reason: 'calls take bytes in its place', opaque: true, noConstruct: true },
  ],
  [
    'Gio.DtlsClientConnection.new Gio.dtls_client_connection_new',
    {
      reason: 'newer glib-networking expects every client to have a base stream',
      unrefsNull: true,
    },
  ],
  [
    'Gio.DatagramBased.virtual_send_messages',
    { reason: IN_PLACE, args: pointerTo('Gio.OutputMessage') },
  ],
  [
    'Gio.DatagramBased.virtual_receive_messages',
    { reason: IN_PLACE, args: pointerTo('Gio.InputMessage') },
  ],
  [
    'Gio.TlsConnection.get_channel_binding_data Gio.DtlsConnection.get_channel_binding_data',
    {
      reason: "C fills the caller's array, but is annotated as making one",
      args: { data: { callerAllocates: true, transfer: 'full' } },
    },
  ],
  [
    'Gio.TlsClientConnection:accepted-cas Gio.DtlsClientConnection:accepted-cas',
    {
      reason: 'the typelib does not say what the list holds',
      returns: {
        type: { kind: 'list', element: arrayOf({ kind: 'uint8' }, { container: 'bytearray' }) },
      },
    },
  ],
  [
    'Gio.Socket.receive_message',
    { reason: 'a connected socket gives no address', args: { address: { nullable: true } } },
  ],
]
