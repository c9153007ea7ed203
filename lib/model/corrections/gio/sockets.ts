import type { TypeRef } from '../../../seam/metadata'
import { type Row, arrayOf } from '../rows'

function pointerTo(name: string): { messages: { type: TypeRef } } {
  const record = { inline: false, size: 0, boxed: false, foreign: false, classStruct: false }
  return { messages: { type: { kind: 'struct', name, ...record } } }
}

const IN_PLACE = 'C reads results from the array, so it is changed in place'

/** Datagrams, sockets and TLS. */
export const sockets = (): Row[] => [
  [
    'InputVector OutputVector InputMessage OutputMessage',
    { reason: 'calls take bytes in its place', opaque: true, noConstruct: true },
  ],
  [
    'DtlsClientConnection.new dtls_client_connection_new',
    {
      reason: 'newer glib-networking expects every client to have a base stream',
      harmlessCritical: 'g_object_unref:',
    },
  ],
  [
    'DBusConnection.signal_subscribe bus_watch_name_on_connection',
    {
      reason: 'a connection can close at any time',
      harmlessCritical: 'Error while sending ',
    },
  ],
  [
    'DatagramBased.virtual_send_messages',
    { reason: IN_PLACE, args: pointerTo('Gio.OutputMessage') },
  ],
  [
    'DatagramBased.virtual_receive_messages',
    { reason: IN_PLACE, args: pointerTo('Gio.InputMessage') },
  ],
  [
    'TlsConnection.get_channel_binding_data DtlsConnection.get_channel_binding_data',
    {
      reason: "C fills the caller's array, but is annotated as making one",
      args: { data: { callerAllocates: true, transfer: 'full' } },
    },
  ],
  [
    'TlsClientConnection:accepted-cas DtlsClientConnection:accepted-cas',
    {
      reason: 'the typelib does not say what the list holds',
      returns: {
        type: { kind: 'list', element: arrayOf({ kind: 'uint8' }, { container: 'bytearray' }) },
      },
    },
  ],
  [
    'Socket.receive_message',
    { reason: 'a connected socket gives no address', args: { address: { nullable: true } } },
  ],
]
