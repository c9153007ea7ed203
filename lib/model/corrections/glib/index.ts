import type { TypeRef } from '../../../seam/metadata'
import { type Row, FILE_NAME, arrayOf, madeBy, mayReturnNull, refuse } from '../rows'
import { nullability } from './nullability'
import { ownership } from './ownership'
import { sizes } from './sizes'

const TEXT: TypeRef = { kind: 'utf8' }
const STRINGS = { type: arrayOf(TEXT, { zeroTerminated: true }) }

export const glib = (): Row[] => [
  ...nullability(),
  ...ownership(),
  ...sizes(),
  [
    'MainContext.new MainContext.new_with_flags',
    { reason: 'it keeps a descriptor, and cannot fail', needsDescriptors: 'always' },
  ],
  [
    'Variant.get_bytestring_array',
    {
      reason: 'byte strings hold file names',
      returns: { type: arrayOf(FILE_NAME, { length: 0 }) },
    },
  ],
  mayReturnNull(`Checksum.new MarkupParseContext.get_element OptionContext.get_main_group Variant.lookup_value
     VariantType.first`),
  [
    'Source Date IOChannel',
    { reason: 'its fields are private, or bit fields that typelibs misplace', opaque: true },
  ],
  madeBy('use GLib.Variant.pack(type, value)', 'Variant'),
  madeBy('it needs C memory or C functions, which JavaScript cannot give it', 'MarkupParser'),
  // GLib has corrected these since 2.74. With them, a call is the same on every version.
  [
    `Regex.match_full Regex.match_all_full Regex.replace Regex.replace_literal Regex.split_full
     Regex.escape_string regex_escape_string`,
    { reason: 'the subject is one string, not an array of them', args: { string: { type: TEXT } } },
  ],
  [
    'strjoinv strv_contains strv_equal strv_length',
    {
      reason: 'it takes an array of strings, not one',
      args: { str_array: STRINGS, strv: STRINGS, strv1: STRINGS, strv2: STRINGS },
    },
  ],
  [
    'strrstr strrstr_len strstr_len',
    {
      reason: 'the result lies in memory that is not ours to free',
      returns: { transfer: 'none', nullable: true },
    },
  ],
  [
    'utf8_collate_key utf8_collate_key_for_filename',
    { reason: 'a key need not be UTF-8', returns: { type: FILE_NAME } },
  ],
  // Event sources.
  [
    'timeout_add timeout_add_seconds idle_add child_watch_add io_add_watch unix_fd_add_full',
    { reason: 'a source added from JavaScript keeps the process alive', holdsSource: 'result' },
  ],
  [
    'Source.attach',
    { reason: 'a source added from JavaScript keeps the process alive', holdsSource: 'receiver' },
  ],
  // These cannot be made safe, though their metadata looks sound.
  refuse(
    "it is a building block for C programs; use JavaScript's own",
    `Array ByteArray PtrArray HashTable HashTableIter List SList Queue AsyncQueue Node Tree
     TreeNode Sequence SequenceIter Hook HookList Scanner StringChunk TrashStack Timer Dir Data
     MemVTable SourceFuncs SourceCallbackFuncs VariantIter byte_array_* hash_table_* ref_string_*
     test_* assert* mem_* slice_* atomic_* datalist_* dataset_*`,
  ),
  refuse(
    'errors are GError objects',
    'Error clear_error propagate_error set_error_literal prefix_error_literal',
  ),
  refuse(
    'JavaScript runs on one thread, and this would run it on another or block that one for good',
    `Thread ThreadPool Mutex RecMutex RWLock Cond Once Private thread_* log_set_writer_func
     MainContext.wait`,
  ),
  refuse('it runs in a forked child, where JavaScript cannot', 'SpawnChildSetupFunc'),
  refuse(
    'it keeps or changes the memory of a string, which JavaScript only lends',
    `intern_static_string quark_from_static_string stpcpy strlcpy strlcat strreverse strchomp
     strchug strcanon strdelimit strup strdown ascii_dtostr ascii_formatd utf8_strncpy
     utf8_prev_char utf8_find_prev_char utf8_find_next_char utf8_offset_to_pointer
     utf8_pointer_to_offset date_strftime Date.strftime Bytes.new_static Source.set_static_name
     VariantType.next VariantType.checked_ variant_type_checked_ VariantType.string_scan
     variant_type_string_scan`,
  ),
  refuse('the contents need not end in a NUL; use getBytes', 'MappedFile.get_contents'),
  refuse(
    'it is part of a C library that takes C functions or keeps C memory',
    `TestCase TestSuite TestConfig TestLogBuffer TestLogMsg IOFuncs ScannerConfig TokenValue
     UriParamsIter LogField IOChannel.init parse_debug_string Date.clear`,
  ),
  refuse(
    "Node's loop drives the main context; attach a source to it",
    `MainContext.acquire MainContext.release MainContext.prepare MainContext.check
     MainContext.dispatch MainContext.add_poll MainContext.remove_poll Source.add_poll
     Source.remove_poll poll`,
  ),
  refuse("JavaScript has ended by then; use process.on('exit')", 'atexit'),
  refuse('it takes an offset into a string with a NUL; use dpgettext2', 'dpgettext'),
  refuse('it ends the process', 'abort on_error_query on_error_stack_trace'),
]
