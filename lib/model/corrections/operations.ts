import type { ArgumentInfo, TypeRef } from '../../seam/metadata'
import { type Row, argument } from './correction'

const SHARED_FINISH = 'it shares the finish function of a sibling'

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
  return [`Gio.File.${name}`, { reason, instead: { symbol: `g_file_${name}`, args } }]
}

/** Async operations and event sources. */
export const OPERATIONS: Row[] = [
  fileTransfer('copy_async'),
  fileTransfer('move_async'),
  [
    'Gio.File.replace_contents_bytes_async',
    { reason: SHARED_FINISH, finish: 'replace_contents_finish' },
  ],
  [
    'Gio.Volume.virtual_mount_fn',
    { reason: 'it is named after a C struct field', finish: 'mount_finish' },
  ],
  [
    'GdkPixbuf.Pixbuf.new_from_stream_at_scale_async',
    { reason: SHARED_FINISH, finish: 'new_from_stream_finish' },
  ],
  [
    'GdkPixbuf.Pixbuf.save_to_streamv_async',
    { reason: SHARED_FINISH, finish: 'save_to_stream_finish' },
  ],
  [
    `Gio.Task.new Gio.Task.report_error Gio.SimpleAsyncResult.new Gio.SimpleAsyncResult.new_from_error
     Gio.simple_async_report_gerror_in_idle`,
    { reason: 'it is a part for building operations, not an operation', noPromise: true },
  ],
  [
    'GLib.timeout_add GLib.timeout_add_seconds GLib.idle_add GLib.child_watch_add GLib.io_add_watch GLib.unix_fd_add_full GLibUnix.fd_add_full',
    { reason: 'a source added from JavaScript keeps the process alive', holdsSource: 'result' },
  ],
  [
    'GLib.Source.attach',
    { reason: 'a source added from JavaScript keeps the process alive', holdsSource: 'receiver' },
  ],
]
