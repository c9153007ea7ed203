import type { TypeRef } from '../../seam/metadata'
import { type Row, arrayOf } from './correction'

const TEXT: TypeRef = { kind: 'utf8' }
const FILE_NAME: TypeRef = { kind: 'filename' }
const STRINGS = { type: arrayOf(TEXT, { zeroTerminated: true }) }

/** Annotations that GLib has corrected since 2.74, so that a call is the same on every version. */
export const OLDER_TYPELIBS: Row[] = [
  [
    `GLib.Regex.match_full GLib.Regex.match_all_full GLib.Regex.replace GLib.Regex.replace_literal
     GLib.Regex.split_full GLib.Regex.escape_string GLib.regex_escape_string`,
    { reason: 'the subject is one string, not an array of them', args: { string: { type: TEXT } } },
  ],
  [
    'GLib.strjoinv GLib.strv_contains GLib.strv_equal GLib.strv_length',
    {
      reason: 'it takes an array of strings, not one',
      args: { str_array: STRINGS, strv: STRINGS, strv1: STRINGS, strv2: STRINGS },
    },
  ],
  [
    'GLib.strrstr GLib.strrstr_len GLib.strstr_len',
    {
      reason: 'the result lies in memory that is not ours to free',
      returns: { transfer: 'none', nullable: true },
    },
  ],
  [
    'GObject.Value.take_string',
    { reason: 'the value frees the string', args: { v_string: { transfer: 'full' } } },
  ],
  [
    'Gio.DBusMessage.get_header_fields',
    { reason: 'the array is ours to free', returns: { transfer: 'full' } },
  ],
  [
    `Gio.SubprocessLauncher.set_stdin_file_path Gio.Vfs.get_file_for_path
     Gio.Vfs.virtual_get_file_for_path`,
    { reason: 'the path is a file name', args: { path: { type: FILE_NAME } } },
  ],
  [
    'GLib.utf8_collate_key GLib.utf8_collate_key_for_filename',
    { reason: 'a key need not be UTF-8', returns: { type: FILE_NAME } },
  ],
]
