// Gio's calls that open, fill or close a save, as JavaScript gets them. Gio's own close the stream
// after a failure, which commits it; replace_contents_async also ignores an error from that close.
#include "call/substitutes.h"
#include "workarounds/save-streams.h"

namespace gio {
namespace {

// The source tag of the tasks that are made here.
char own_tag;

// The arguments that all forms of `replace` share.
struct Replacement {
  OwnedMemory<char> etag;
  gboolean backup;
  GFileCreateFlags flags;
  Owned<GBytes, g_bytes_unref> contents;
};

OwnedObject<GTask> NewTask(void* source, GCancellable* cancellable, int priority,
                           GAsyncReadyCallback callback, gpointer data) {
  OwnedObject<GTask> task(g_task_new(source, cancellable, callback, data));
  g_task_set_source_tag(task.get(), &own_tag);
  g_task_set_priority(task.get(), priority);
  g_task_set_check_cancellable(task.get(), FALSE);
  return task;
}

void RunInThread(OwnedObject<GTask> task, Replacement replacement, GTaskThreadFunc work) {
  g_task_set_task_data(task.get(), new Replacement(std::move(replacement)), Delete<Replacement>);
  g_task_run_in_thread(task.get(), work);
}

// `replace` or `replace_readwrite`.
template <typename Stream, auto Open, auto Start, auto Finish>
struct Opening {
  static Stream* Now(GFile* file, const char* etag, gboolean backup, GFileCreateFlags flags,
                     GCancellable* cancellable, GError** error) {
    return static_cast<Stream*>(
        OpenSave(file, [&] { return Open(file, etag, backup, flags, cancellable, error); }));
  }

  static void Async(GFile* file, const char* etag, gboolean backup, GFileCreateFlags flags,
                    int priority, GCancellable* cancellable, GAsyncReadyCallback callback,
                    gpointer data) {
    if (!IsLocal(file))
      return Start(file, etag, backup, flags, priority, cancellable, callback, data);
    RunInThread(NewTask(file, cancellable, priority, callback, data),
                {OwnedMemory<char>(g_strdup(etag)), backup, flags, nullptr}, Work);
  }

  static void Work(GTask* task, gpointer file, gpointer data, GCancellable* cancellable) {
    const auto& given = *static_cast<Replacement*>(data);
    GError* error = nullptr;
    Stream* stream =
        Now(G_FILE(file), given.etag.get(), given.backup, given.flags, cancellable, &error);
    if (stream)
      g_task_return_pointer(task, stream, g_object_unref);
    else
      g_task_return_error(task, error);
  }

  // An abort is too late only for a file that has been emptied in place.
  static Stream* End(GFile* file, GAsyncResult* result, GError** error) {
    if (!g_async_result_is_tagged(result, &own_tag)) return Finish(file, result, error);
    GTask* task = G_TASK(result);
    OwnedObject<Stream> stream(static_cast<Stream*>(g_task_propagate_pointer(task, error)));
    if (!IsSave(stream.get()) ||
        !g_cancellable_set_error_if_cancelled(g_task_get_cancellable(task), error))
      return stream.release();
    Discard(stream.get());
    return nullptr;
  }
};

using Replace =
    Opening<GFileOutputStream, g_file_replace, g_file_replace_async, g_file_replace_finish>;
using ReplaceReadwrite = Opening<GFileIOStream, g_file_replace_readwrite,
                                 g_file_replace_readwrite_async, g_file_replace_readwrite_finish>;

gboolean ReplaceContents(GFile* file, const char* contents, gsize size, const char* etag,
                         gboolean backup, GFileCreateFlags flags, char** new_etag,
                         GCancellable* cancellable, GError** error) {
  OwnedObject<GFileOutputStream> stream(
      Replace::Now(file, etag, backup, flags, cancellable, error));
  if (!stream) return FALSE;
  GOutputStream* output = G_OUTPUT_STREAM(stream.get());
  // The old contents are gone, so the new ones must be written whatever happens.
  if (IsLocal(file) && !IsSave(output)) cancellable = nullptr;
  if (size && !g_output_stream_write_all(output, contents, size, nullptr, cancellable, error)) {
    Discard(output);
    return FALSE;
  }
  if (!g_output_stream_close(output, cancellable, error)) return FALSE;
  *new_etag = g_file_output_stream_get_etag(stream.get());
  return TRUE;
}

void ReplaceContentsInThread(GTask* task, gpointer file, gpointer data, GCancellable* cancellable) {
  const auto& given = *static_cast<Replacement*>(data);
  gsize size;
  auto* contents = static_cast<const char*>(g_bytes_get_data(given.contents.get(), &size));
  char* etag = nullptr;
  GError* error = nullptr;
  if (ReplaceContents(G_FILE(file), contents, size, given.etag.get(), given.backup, given.flags,
                      &etag, cancellable, &error))
    g_task_return_pointer(task, etag, g_free);
  else
    g_task_return_error(task, error);
}

void ReplaceBytesAsync(GFile* file, GBytes* contents, const char* etag, gboolean backup,
                       GFileCreateFlags flags, GCancellable* cancellable,
                       GAsyncReadyCallback callback, gpointer data) {
  if (!IsLocal(file))
    return g_file_replace_contents_bytes_async(file, contents, etag, backup, flags, cancellable,
                                               callback, data);
  RunInThread(NewTask(file, cancellable, G_PRIORITY_DEFAULT, callback, data),
              {OwnedMemory<char>(g_strdup(etag)), backup, flags,
               Owned<GBytes, g_bytes_unref>(g_bytes_ref(contents))},
              ReplaceContentsInThread);
}

void ReplaceContentsAsync(GFile* file, const char* contents, gsize size, const char* etag,
                          gboolean backup, GFileCreateFlags flags, GCancellable* cancellable,
                          GAsyncReadyCallback callback, gpointer data) {
  Owned<GBytes, g_bytes_unref> bytes(g_bytes_new_static(contents, size));
  ReplaceBytesAsync(file, bytes.get(), etag, backup, flags, cancellable, callback, data);
}

gboolean ReplaceContentsFinish(GFile* file, GAsyncResult* result, char** etag, GError** error) {
  if (!g_async_result_is_tagged(result, &own_tag))
    return g_file_replace_contents_finish(file, result, etag, error);
  *etag = static_cast<char*>(g_task_propagate_pointer(G_TASK(result), error));
  return !*error;
}

// The close of a save cannot be aborted once it has begun: a filter stream closes in several
// tasks, and a late one would report CANCELLED for a file that has been replaced.
template <typename Stream, auto Start>
void CloseAsync(Stream* stream, int priority, GCancellable* cancellable,
                GAsyncReadyCallback callback, gpointer data) {
  bool commits = IsSave(stream) && !g_cancellable_is_cancelled(cancellable);
  Start(stream, priority, commits ? nullptr : cancellable, callback, data);
}

// A splice that is to close a save does so in a step of its own, when its outcome is known.
bool TakeClosing(GOutputStream* target, GOutputStreamSpliceFlags& flags) {
  if (!(flags & G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET) || !IsSave(target)) return false;
  flags = GOutputStreamSpliceFlags(flags & ~G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET);
  return true;
}

gssize Splice(GOutputStream* target, GInputStream* source, GOutputStreamSpliceFlags flags,
              GCancellable* cancellable, GError** error) {
  bool closes = TakeClosing(target, flags);
  gssize count = g_output_stream_splice(target, source, flags, cancellable, error);
  if (!closes) return count;
  if (*error) FailSave(target, *error);
  return g_output_stream_close(target, nullptr, *error ? nullptr : error) ? count : -1;
}

struct Splicing {
  OwnedObject<GTask> task;
  gssize count = -1;
  OwnedError error;
};

void OnSpliceClosed(GObject* target, GAsyncResult* result, gpointer data) {
  std::unique_ptr<Splicing> splicing(static_cast<Splicing*>(data));
  GError* error = splicing->error.release();
  g_output_stream_close_finish(G_OUTPUT_STREAM(target), result, error ? nullptr : &error);
  if (error)
    g_task_return_error(splicing->task.get(), error);
  else
    g_task_return_int(splicing->task.get(), splicing->count);
}

void OnSpliced(GObject* target, GAsyncResult* result, gpointer data) {
  auto* splicing = static_cast<Splicing*>(data);
  GError* error = nullptr;
  splicing->count = g_output_stream_splice_finish(G_OUTPUT_STREAM(target), result, &error);
  splicing->error.reset(error);
  if (error) FailSave(target, error);
  g_output_stream_close_async(G_OUTPUT_STREAM(target), g_task_get_priority(splicing->task.get()),
                              nullptr, OnSpliceClosed, splicing);
}

void SpliceAsync(GOutputStream* target, GInputStream* source, GOutputStreamSpliceFlags flags,
                 int priority, GCancellable* cancellable, GAsyncReadyCallback callback,
                 gpointer data) {
  if (TakeClosing(target, flags)) {
    data = new Splicing{NewTask(target, cancellable, priority, callback, data), -1, nullptr};
    callback = OnSpliced;
  }
  g_output_stream_splice_async(target, source, flags, priority, cancellable, callback, data);
}

gssize SpliceFinish(GOutputStream* target, GAsyncResult* result, GError** error) {
  return g_async_result_is_tagged(result, &own_tag)
             ? g_task_propagate_int(G_TASK(result), error)
             : g_output_stream_splice_finish(target, result, error);
}

const Substitutes substitutes{
    {"g_file_replace", Replace::Now},
    {"g_file_replace_async", Replace::Async},
    {"g_file_replace_finish", Replace::End},
    {"g_file_replace_readwrite", ReplaceReadwrite::Now},
    {"g_file_replace_readwrite_async", ReplaceReadwrite::Async},
    {"g_file_replace_readwrite_finish", ReplaceReadwrite::End},
    {"g_file_replace_contents", ReplaceContents},
    {"g_file_replace_contents_async", ReplaceContentsAsync},
    {"g_file_replace_contents_bytes_async", ReplaceBytesAsync},
    {"g_file_replace_contents_finish", ReplaceContentsFinish},
    {"g_output_stream_close_async", CloseAsync<GOutputStream, g_output_stream_close_async>},
    {"g_io_stream_close_async", CloseAsync<GIOStream, g_io_stream_close_async>},
    {"g_output_stream_splice", Splice},
    {"g_output_stream_splice_async", SpliceAsync},
    {"g_output_stream_splice_finish", SpliceFinish}};

}  // namespace
}  // namespace gio
