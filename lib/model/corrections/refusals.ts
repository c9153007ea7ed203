import type { Row } from './correction'

function refuse(reason: string, ids: string): Row {
  return [ids, { reason, refuse: true }]
}

/** What cannot be made safe, though its metadata looks sound. */
export const REFUSALS: Row[] = [
  refuse(
    "it is a building block for C programs; use JavaScript's own",
    `GLib.Array GLib.ByteArray GLib.PtrArray GLib.HashTable GLib.HashTableIter GLib.List GLib.SList
     GLib.Queue GLib.AsyncQueue GLib.Node GLib.Tree GLib.TreeNode GLib.Sequence GLib.SequenceIter
     GLib.Hook GLib.HookList GLib.Scanner GLib.StringChunk GLib.TrashStack GLib.Timer GLib.Dir
     GLib.Data GLib.MemVTable GLib.SourceFuncs GLib.SourceCallbackFuncs GLib.VariantIter
     GLib.byte_array_* GLib.hash_table_* GLib.ref_string_* GLib.test_* GLib.assert* GLib.mem_*
     GLib.slice_* GLib.atomic_* GLib.datalist_* GLib.dataset_*`,
  ),
  refuse(
    'errors are GError objects',
    'GLib.Error GLib.clear_error GLib.propagate_error GLib.set_error_literal GLib.prefix_error_literal',
  ),
  refuse(
    'JavaScript runs on one thread, and this would run it on another or block that one for good',
    `GLib.Thread GLib.ThreadPool GLib.Mutex GLib.RecMutex GLib.RWLock GLib.Cond GLib.Once
     GLib.Private GLib.thread_* GLib.log_set_writer_func GLib.MainContext.wait
     Gio.DBusConnection.add_filter Gio.Task.run_in_thread Gio.Task.run_in_thread_sync
     Gio.io_scheduler_push_job Gio.IOSchedulerJob`,
  ),
  refuse('it runs in a forked child, where JavaScript cannot', 'GLib.SpawnChildSetupFunc'),
  refuse(
    'it keeps or changes the memory of a string, which JavaScript only lends',
    `GLib.intern_static_string GLib.quark_from_static_string GLib.stpcpy GLib.strlcpy GLib.strlcat
     GLib.strreverse GLib.strchomp GLib.strchug GLib.strcanon GLib.strdelimit GLib.strup GLib.strdown
     GLib.ascii_dtostr GLib.ascii_formatd GLib.utf8_strncpy GLib.utf8_prev_char
     GLib.utf8_find_prev_char GLib.utf8_find_next_char GLib.utf8_offset_to_pointer
     GLib.utf8_pointer_to_offset GLib.date_strftime GLib.Date.strftime GLib.Bytes.new_static
     GLib.Source.set_static_name GLib.VariantType.next GLib.VariantType.checked_ GLib.variant_type_checked_
     GLib.VariantType.string_scan GLib.variant_type_string_scan
     GObject.Value.set_static_string
     GObject.Value.set_interned_string GObject.Value.set_string_take_ownership
     Gio.Task.set_static_name Gio.StaticResource`,
  ),
  refuse('the contents need not end in a NUL; use getBytes', 'GLib.MappedFile.get_contents'),
  refuse(
    'it is part of a C library that takes C functions or keeps C memory',
    `GLib.TestCase GLib.TestSuite GLib.TestConfig GLib.TestLogBuffer GLib.TestLogMsg GLib.IOFuncs
     GLib.ScannerConfig GLib.TokenValue GLib.UriParamsIter GLib.LogField GLib.IOChannel.init
     GObject.ClosureNotifyData GObject.ObjectConstructParam GObject.ParamSpecTypeInfo
     GObject.ParamSpecPool GObject.TypePlugin.use GObject.TypePlugin.unuse
     GObject.ParamSpec.virtual_* GObject.signal_override_class_closure
     GObject.signal_type_cclosure_new GLib.parse_debug_string GLib.Date.clear
     GObject.TypePluginClass GObject._Value__data__union`,
  ),
  refuse(
    "Node's loop drives the main context; attach a source to it",
    `GLib.MainContext.acquire GLib.MainContext.release GLib.MainContext.prepare
     GLib.MainContext.check GLib.MainContext.dispatch GLib.MainContext.add_poll
     GLib.MainContext.remove_poll GLib.Source.add_poll GLib.Source.remove_poll GLib.poll`,
  ),
  refuse("JavaScript has ended by then; use process.on('exit')", 'GLib.atexit'),
  refuse(
    'a disposed object crashes when it is used; close it instead',
    'GObject.Object.run_dispose',
  ),
  refuse('it takes an offset into a string with a NUL; use dpgettext2', 'GLib.dpgettext'),
  refuse('it ends the process', 'GLib.abort GLib.on_error_query GLib.on_error_stack_trace'),
  refuse(
    'use registerClass to define types',
    `GObject.TypeInstance GObject.TypeClass GObject.TypeInterface GObject.TypeInfo
     GObject.TypeValueTable GObject.InterfaceInfo GObject.CClosure GObject.Closure GObject.cclosure_*
     GObject.type_add_* GObject.type_register_* GObject.enum_register_static
     GObject.flags_register_static GObject.enum_complete_type_info GObject.flags_complete_type_info`,
  ),
  refuse('it would disconnect handlers that GLib relies on', 'GObject.signal_handlers_destroy'),
  refuse(
    'use emit(), or chain up in a virtual method',
    'GObject.signal_emitv GObject.signal_chain_from_overridden',
  ),
  refuse('use new, which checks the properties', 'GObject.Object.newv GObject.Parameter'),
  refuse(
    'declare static properties instead',
    'GObject.Object.virtual_get_property GObject.Object.virtual_set_property GObject.Object.virtual_dispatch_properties_changed',
  ),
  refuse('the JavaScript object is gone by then', 'GObject.Object.virtual_finalize'),
]
