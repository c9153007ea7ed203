import type { ArgumentInfo, TypeRef } from '../../../seam/metadata'
import { type Row, argument } from '../rows'

/** `copy_async` or `move_async` as C declares it. */
function fileTransfer(name: string): Row {
  const nullable = (name: string, type: TypeRef): ArgumentInfo => ({
    ...argument(name, type),
    nullable: true,
  })
  const args: ArgumentInfo[] = [
    argument('destination', { kind: 'object', name: 'Gio.File' }),
    argument('flags', { kind: 'flags', name: 'Gio.FileCopyFlags' }),
    argument('io_priority', { kind: 'int32' }),
    nullable('cancellable', { kind: 'object', name: 'Gio.Cancellable' }),
    {
      ...nullable('progress_callback', { kind: 'callback', name: 'Gio.FileProgressCallback' }),
      // Like every input of an operation, it then lives until the operation ends.
      scope: 'call',
    },
    nullable('progress_callback_data', { kind: 'pointer' }),
    nullable('callback', { kind: 'callback', name: 'Gio.AsyncReadyCallback' }),
    nullable('user_data', { kind: 'pointer' }),
  ]
  const reason = 'since GLib 2.82, typelibs have a variant with untyped closures under this name'
  return [`File.${name}`, { reason, instead: { symbol: `g_file_${name}`, args } }]
}

/** Async operations. */
export const operations = (): Row[] => [
  fileTransfer('copy_async'),
  fileTransfer('move_async'),
  [
    `InputStream.read_async InputStream.read_all_async InputStream.read_bytes_async
     InputStream.skip_async BufferedInputStream.fill_async DataInputStream.read_line_async
     DataInputStream.read_until_async DataInputStream.read_upto_async
     FileEnumerator.next_files_async SocketListener.accept_async SocketListener.accept_socket_async
     UnixConnection.receive_credentials_async`,
    { reason: 'what it takes from its source cannot be put back', effect: 'change' },
  ],
  [
    `OutputStream.write_async OutputStream.write_all_async OutputStream.write_bytes_async
     OutputStream.writev_async OutputStream.writev_all_async
     UnixConnection.send_credentials_async AppInfo.launch_uris_async
     File.append_to_async File.create_async File.create_readwrite_async File.new_tmp_async
     File.new_tmp_dir_async File.make_directory_async File.make_symbolic_link_async
     File.copy_async File.move_async File.delete_async File.trash_async
     File.set_attributes_async File.set_display_name_async`,
    { reason: 'what it has done cannot be undone', effect: 'change' },
  ],
  [
    `InputStream.close_async OutputStream.close_async IOStream.close_async
     FileEnumerator.close_async OutputStream.splice_async`,
    { reason: 'it closes even when it is cancelled', effect: 'close' },
  ],
  [
    'Volume.virtual_mount_fn',
    { reason: 'it is named after a C struct field', finish: 'mount_finish' },
  ],
  [
    `Task.new Task.report_error SimpleAsyncResult.new SimpleAsyncResult.new_from_error
     simple_async_report_gerror_in_idle`,
    { reason: 'it is a part for building operations, not an operation', noPromise: true },
  ],
]
