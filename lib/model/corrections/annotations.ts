import type { ArgumentInfo, TypeRef } from '../../seam/metadata'
import { type Row, argument, arrayOf } from './correction'

const OBJECT: TypeRef = { kind: 'object', name: 'GObject.Object' }
const FILE_NAME: TypeRef = { kind: 'filename' }
const BYTE: TypeRef = { kind: 'uint8' }
const USER_DATA = argument('user_data', { kind: 'pointer' })

/** Defines a callback type of Gio's that compares two items of a list. */
function itemCallback(name: string, result: 'int32' | 'boolean', rest: ArgumentInfo[]): Row {
  return [
    `Gio.${name}`,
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

/** Gives an argument one of the types that `itemCallback` defines. */
function comparesItems(ids: string, arg: string, callback: string): Row {
  const type: TypeRef = { kind: 'callback', name: `Gio.${callback}` }
  return [ids, { reason: 'the items compared are objects', args: { [arg]: { type } } }]
}

/** Annotations that are wrong or missing. */
export const ANNOTATIONS: Row[] = [
  [
    'Gio.InputStream.virtual_read_fn',
    {
      reason: 'the buffer is an untyped pointer in the typelib',
      args: {
        buffer: { type: arrayOf(BYTE, { length: 1 }), direction: 'out', callerAllocates: true },
      },
    },
  ],
  [
    `Gio.PollableInputStream.read_nonblocking Gio.PollableInputStream.virtual_read_nonblocking
     Gio.pollable_stream_read Gio.Socket.receive Gio.Socket.receive_from
     Gio.Socket.receive_with_blocking Gio.BufferedInputStream.peek`,
    {
      reason: 'C fills the buffer, which some versions annotate as an input',
      args: { buffer: { direction: 'out', callerAllocates: true, transfer: 'none' } },
    },
  ],
  [
    'Gio.Converter.convert Gio.Converter.virtual_convert',
    {
      reason: 'C fills the output buffer, which is annotated as an input',
      args: { outbuf: { direction: 'out', callerAllocates: true } },
    },
  ],
  [
    'Gio.MemoryInputStream.new_from_data Gio.MemoryInputStream.add_data Gio.TlsPassword.set_value_full',
    {
      reason: 'the last argument frees the bytes',
      args: { data: { transfer: 'full', destroy: 2 }, value: { transfer: 'full', destroy: 2 } },
    },
  ],
  [
    'GObject.Object.bind_property_full',
    {
      reason: 'either direction may do without a transformation',
      args: { transform_to: { nullable: true }, transform_from: { nullable: true } },
    },
  ],
  ['GObject.Value.reset', { reason: 'the result is the receiver', returns: { transfer: 'none' } }],
  [
    'Gio.FileAttributeInfoList.lookup',
    { reason: 'the result lies in the list', keepsInputs: true },
  ],
  [
    'Gio.FileInfo.get_attribute_byte_string',
    { reason: 'byte strings hold file names', returns: { type: FILE_NAME, nullable: true } },
  ],
  [
    'Gio.FileInfo.set_attribute_byte_string',
    { reason: 'byte strings hold file names', args: { attr_value: { type: FILE_NAME } } },
  ],
  [
    'Gio.FileInfo.set_symlink_target',
    { reason: 'a link target is a file name', args: { symlink_target: { type: FILE_NAME } } },
  ],
  [
    'Gio.FileInfo.get_symlink_target',
    { reason: 'a link target is a file name', returns: { type: FILE_NAME, nullable: true } },
  ],
  [
    'Gio.Application.virtual_local_command_line',
    {
      reason: 'the arguments end in NULL, and may be file names',
      args: { arguments: { type: arrayOf(FILE_NAME, { zeroTerminated: true }) } },
    },
  ],
  [
    'Gio.ApplicationCommandLine.getenv',
    { reason: 'a value may be a file name', returns: { type: FILE_NAME, nullable: true } },
  ],
  [
    'GLib.Variant.get_bytestring_array',
    {
      reason: 'byte strings hold file names',
      returns: { type: arrayOf(FILE_NAME, { length: 0 }) },
    },
  ],
  [
    `Gio.DBusConnection.call_with_unix_fd_list_finish Gio.DBusConnection.call_with_unix_fd_list_sync
     Gio.DBusProxy.call_with_unix_fd_list_finish Gio.DBusProxy.call_with_unix_fd_list_sync`,
    {
      reason: 'a reply without descriptors has no list',
      args: { out_fd_list: { nullable: true } },
    },
  ],
  [
    'Gio.DBusMethodInvocation.get_sender Gio.DBusMethodInvocation.get_interface_name',
    { reason: 'a message need not have one', returns: { nullable: true } },
  ],
  [
    `GLib.Checksum.new GLib.MarkupParseContext.get_element GLib.OptionContext.get_main_group
     GLib.Variant.lookup_value GLib.VariantType.first GObject.type_name
     Gio.DtlsClientConnection.get_server_identity Gio.FileAttributeInfoList.lookup
     Gio.IOExtensionPoint.get_extension_by_name Gio.IOExtensionPoint.lookup
     Gio.io_extension_point_lookup Gio.ProxyAddress.get_destination_protocol
     Gio.SimpleActionGroup.lookup Gio.SocketControlMessage.deserialize Gio.Task.get_cancellable
     Gio.TlsPassword.get_warning Soup.Cookie.get_domain Soup.Message.get_first_party
     Soup.Message.get_site_for_cookies Soup.Message.get_tls_ciphersuite_name`,
    { reason: 'the result is NULL where there is none', returns: { nullable: true } },
  ],
  itemCallback('ListCompareFunc', 'int32', [USER_DATA]),
  itemCallback('ListEqualFunc', 'boolean', []),
  itemCallback('ListEqualFuncFull', 'boolean', [USER_DATA]),
  comparesItems('Gio.ListStore.find_with_equal_func', 'equal_func', 'ListEqualFunc'),
  comparesItems('Gio.ListStore.find_with_equal_func_full', 'equal_func', 'ListEqualFuncFull'),
  comparesItems(
    'Gtk.CustomSorter.new Gtk.CustomSorter.set_sort_func',
    'sort_func',
    'ListCompareFunc',
  ),
  comparesItems(
    'Gio.ListStore.sort Gio.ListStore.insert_sorted',
    'compare_func',
    'ListCompareFunc',
  ),
  [
    'GLib.Regex.match GLib.Regex.match_all GLib.Regex.match_full GLib.Regex.match_all_full',
    { reason: 'the match info points into the string', keepsInputs: true },
  ],
  [
    'GLib.Source GLib.Date GLib.IOChannel GObject.Closure GObject.Value GObject.ValueArray',
    { reason: 'its fields are private, or bit fields that typelibs misplace', opaque: true },
  ],
  [
    'Soup.Status Gio.SocketProtocol Gio.SocketFamily',
    { reason: 'it names only the common values', open: true },
  ],
]
