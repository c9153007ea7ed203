import type { ArgumentInfo, TypeRef } from '../../../seam/metadata'
import { type Row, argument, sharesFinish } from '../rows'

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
  sharesFinish('File.replace_contents_bytes_async', 'replace_contents_finish'),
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
