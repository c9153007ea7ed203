import type { ArgumentInfo, TypeRef } from '../../../seam/metadata'
import { type Row, FILE_NAME, argument, arrayOf, comparesItems, mayReturnNull } from '../rows'

const OBJECT: TypeRef = { kind: 'object', name: 'GObject.Object' }
const NULLABLE = { nullable: true }
const USER_DATA = argument('user_data', { kind: 'pointer' })

/** Defines a callback type of Gio's that compares two items of a list. */
function itemCallback(name: string, result: 'int32' | 'boolean', rest: ArgumentInfo[]): Row {
  return [
    name,
    {
      reason: "GLib's callbacks compare untyped pointers, but a list model holds objects",
      define: {
        name,
        kind: 'callback',
        deprecated: false,
        throws: false,
        args: [argument('a', OBJECT), argument('b', OBJECT), ...rest],
        returns: { type: { kind: result }, transfer: 'none', nullable: false, skip: false },
      },
    },
  ]
}

/** Annotations that are wrong or missing. */
export const annotations = (): Row[] => [
  [
    'InputStream.virtual_read_fn',
    {
      reason: 'the buffer is an untyped pointer in the typelib',
      args: {
        buffer: {
          type: arrayOf({ kind: 'uint8' }, { length: 1 }),
          direction: 'out',
          callerAllocates: true,
        },
      },
    },
  ],
  [
    `PollableInputStream.read_nonblocking PollableInputStream.virtual_read_nonblocking
     pollable_stream_read Socket.receive Socket.receive_from Socket.receive_with_blocking
     BufferedInputStream.peek`,
    {
      reason: 'C fills the buffer, which some versions annotate as an input',
      args: { buffer: { direction: 'out', callerAllocates: true, transfer: 'none' } },
    },
  ],
  [
    'Converter.convert Converter.virtual_convert',
    {
      reason: 'C fills the output buffer, which is annotated as an input',
      args: { outbuf: { direction: 'out', callerAllocates: true } },
    },
  ],
  [
    'MemoryInputStream.new_from_data MemoryInputStream.add_data TlsPassword.set_value_full',
    {
      reason: 'the last argument frees the bytes',
      args: { data: { transfer: 'full', destroy: 2 }, value: { transfer: 'full', destroy: 2 } },
    },
  ],
  [
    'FileAttributeInfoList.lookup',
    { reason: 'adding to the list moves the result', copiesResult: true },
  ],
  [
    'FileInfo.get_attribute_byte_string',
    { reason: 'byte strings hold file names', returns: { type: FILE_NAME, nullable: true } },
  ],
  [
    'FileInfo.set_attribute_byte_string',
    { reason: 'byte strings hold file names', args: { attr_value: { type: FILE_NAME } } },
  ],
  [
    'FileInfo.set_symlink_target',
    { reason: 'a link target is a file name', args: { symlink_target: { type: FILE_NAME } } },
  ],
  [
    'FileInfo.get_symlink_target',
    { reason: 'a link target is a file name', returns: { type: FILE_NAME, nullable: true } },
  ],
  [
    'Application.virtual_local_command_line',
    {
      reason: 'the arguments end in NULL, and may be file names',
      args: { arguments: { type: arrayOf(FILE_NAME, { zeroTerminated: true }) } },
    },
  ],
  [
    'ApplicationCommandLine.getenv',
    { reason: 'a value may be a file name', returns: { type: FILE_NAME, nullable: true } },
  ],
  [
    `DBusConnection.call_with_unix_fd_list_finish DBusConnection.call_with_unix_fd_list_sync
     DBusProxy.call_with_unix_fd_list_finish DBusProxy.call_with_unix_fd_list_sync`,
    {
      reason: 'a reply without descriptors has no list',
      args: { out_fd_list: { nullable: true } },
    },
  ],
  [
    'DBusMethodInvocation.get_sender DBusMethodInvocation.get_interface_name',
    { reason: 'a message need not have one', returns: { nullable: true } },
  ],
  mayReturnNull(`DtlsClientConnection.get_server_identity FileAttributeInfoList.lookup
     IOExtensionPoint.get_extension_by_name IOExtensionPoint.lookup io_extension_point_lookup
     ProxyAddress.get_destination_protocol SimpleActionGroup.lookup
     SocketControlMessage.deserialize Task.get_cancellable TlsPassword.get_warning`),
  itemCallback('ListCompareFunc', 'int32', [USER_DATA]),
  itemCallback('ListEqualFunc', 'boolean', []),
  itemCallback('ListEqualFuncFull', 'boolean', [USER_DATA]),
  comparesItems('ListStore.find_with_equal_func', 'equal_func', 'ListEqualFunc'),
  comparesItems('ListStore.find_with_equal_func_full', 'equal_func', 'ListEqualFuncFull'),
  comparesItems('ListStore.sort ListStore.insert_sorted', 'compare_func', 'ListCompareFunc'),
  ['SocketProtocol SocketFamily', { reason: 'it names only the common values', open: true }],
  [
    `MenuAttributeIter.get_next MenuAttributeIter.virtual_get_next MenuLinkIter.get_next
     MenuLinkIter.virtual_get_next`,
    {
      reason: 'at the end there is neither a name nor a value',
      args: { out_name: NULLABLE, out_link: NULLABLE, value: NULLABLE },
    },
  ],
  [
    'Action.parse_detailed_name action_parse_detailed_name',
    { reason: 'a name need not have a target', args: { target_value: NULLABLE } },
  ],
  [
    'ActionGroup.query_action ActionGroup.virtual_query_action',
    {
      reason: 'an action need not have a parameter or a state',
      args: {
        parameter_type: { nullable: true, transfer: 'none' },
        state_type: { nullable: true, transfer: 'none' },
        state_hint: NULLABLE,
        state: NULLABLE,
      },
    },
  ],
  // GLib has corrected these since 2.74. With them, a call is the same on every version.
  [
    'DBusMessage.get_header_fields',
    { reason: 'the array is ours to free', returns: { transfer: 'full' } },
  ],
  [
    'SubprocessLauncher.set_stdin_file_path Vfs.get_file_for_path Vfs.virtual_get_file_for_path',
    { reason: 'the path is a file name', args: { path: { type: FILE_NAME } } },
  ],
  [
    'Application.mark_busy Application.unmark_busy Application.bind_busy_property Application.unbind_busy_property',
    {
      reason: 'it announces the state even without a bus',
      harmlessCritical: 'g_dbus_connection_emit_signal:',
    },
  ],
]
