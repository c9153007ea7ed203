// The patches stand in the virtual methods of Gio's local streams, since filter streams, other
// libraries and finalizers reach those without passing through JavaScript.
#include "workarounds/save-streams.h"

#include <gio/gfiledescriptorbased.h>
#include <unistd.h>

#include <atomic>
#include <mutex>
#include <utility>

#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "workarounds/patch-slot.h"

namespace gio {
namespace {

G_DEFINE_QUARK(node_gio_save, save)

GCancellable* Cancelled() {
  static GCancellable* cancelled = [] {
    GCancellable* cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    return cancellable;
  }();
  return cancelled;
}

int DescriptorOf(GOutputStream* stream) {
  return g_file_descriptor_based_get_fd(G_FILE_DESCRIPTOR_BASED(stream));
}

class Save {
 public:
  // `owner` is the stream whose close commits. A file that did not exist is written under its own
  // name, `created`.
  Save(void* owner, int fd, std::string created)
      : owner_(owner), fd_(fd), created_(std::move(created)) {
    std::string link = "/proc/self/fd/" + std::to_string(fd);
    OwnedMemory<char> path(IsNew() ? nullptr : g_file_read_link(link.c_str(), nullptr));
    if (path && g_str_has_prefix(strrchr(path.get(), '/') + 1, kTemporaryPrefix))
      temporary_.emplace(path.get());
  }

  bool IsNew() const { return !created_.empty(); }
  bool EndsWith(void* stream) const { return stream == owner_; }

  // A failure that is not `final` wrote nothing or can be resumed, so a later write makes it good.
  void Fail(const GError* error, bool final) {
    std::lock_guard lock(mutex_);
    if (final_) return;
    failure_.reset(g_error_copy(error));
    final_ = final;
  }

  void Resume() {
    std::lock_guard lock(mutex_);
    if (!final_) failure_.reset();
  }

  bool HasFailed() {
    std::lock_guard lock(mutex_);
    return failure_ != nullptr;
  }

  // Sets the error if the save has failed for good.
  bool IsLost(GError** error) {
    std::lock_guard lock(mutex_);
    if (final_) g_propagate_error(error, g_error_copy(failure_.get()));
    return final_;
  }

  // Removes what was written, though the stream may be too busy to close. False once it closes.
  bool Withdraw() {
    std::lock_guard lock(mutex_);
    if (closing_) return false;
    failure_.reset(g_error_new_literal(G_IO_ERROR, G_IO_ERROR_CANCELLED, "It was discarded"));
    final_ = true;
    if (temporary_) unlink(temporary_->path().c_str());
    if (IsNew()) RemoveIfSame(created_, IdOfDescriptor(fd_));
    return true;
  }

  // `close` is Gio's. It gets no cancellable that might be cancelled once the file is replaced.
  template <typename Close>
  gboolean End(GCancellable* cancellable, GError** error, const Close& close) {
    std::optional<FileId> id = IdOfDescriptor(fd_);
    bool saved = false;
    if (BeginClosing(cancellable, error)) {
      saved = close(nullptr, error);
    } else {
      // Gio syncs the temporary file even when it is about to remove it. An empty one is quick.
      [[maybe_unused]] bool emptied = temporary_ && ftruncate(fd_, 0) == 0;
      close(Cancelled(), nullptr);
    }
    if (!saved && IsNew()) RemoveIfSame(created_, id);
    temporary_.reset();
    return saved;
  }

 private:
  bool BeginClosing(GCancellable* cancellable, GError** error) {
    std::lock_guard lock(mutex_);
    closing_ = true;
    if (!failure_) return !g_cancellable_set_error_if_cancelled(cancellable, error);
    g_set_error(error, failure_->domain, failure_->code, "The file was not saved: %s",
                failure_->message);
    return false;
  }

  void* const owner_;
  const int fd_;
  const std::string created_;
  std::optional<RemovedAtExit> temporary_;
  std::mutex mutex_;
  OwnedError failure_;
  bool final_ = false, closing_ = false;
};

using SharedSave = std::shared_ptr<Save>;

Save* SaveOf(void* stream) {
  if (G_IS_SIMPLE_IO_STREAM(stream)) stream = g_io_stream_get_output_stream(G_IO_STREAM(stream));
  while (G_IS_FILTER_OUTPUT_STREAM(stream)) stream = G_FILTER_OUTPUT_STREAM(stream)->base_stream;
  void* shared = stream ? g_object_get_qdata(G_OBJECT(stream), save_quark()) : nullptr;
  return shared ? static_cast<SharedSave*>(shared)->get() : nullptr;
}

bool IsFinal(const GError* error) {
  return !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) &&
         !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_PENDING);
}

// Calls `write` with a place for its error, and fails the stream's save with that.
template <typename Write>
auto NotingFailure(GOutputStream* stream, GError** error, const Write& write) {
  GError* failure = nullptr;
  auto result = write(&failure);
  if (!failure) return result;
  FailSave(stream, failure);
  g_propagate_error(error, failure);
  return result;
}

GOutputStreamClass local_output, converter;
GIOStreamClass local_io;
void (*dispose_output)(GObject*), (*dispose_pair)(GObject*);
thread_local std::optional<FileId>* last_written = nullptr;

gssize Write(GOutputStream* stream, const void* bytes, gsize size, GCancellable* cancellable,
             GError** error) {
  return NotingFailure(stream, error, [&](GError** failure) {
    return local_output.write_fn(stream, bytes, size, cancellable, failure);
  });
}

gboolean WriteVectors(GOutputStream* stream, const GOutputVector* vectors, gsize count,
                      gsize* written, GCancellable* cancellable, GError** error) {
  return NotingFailure(stream, error, [&](GError** failure) {
    return local_output.writev_fn(stream, vectors, count, written, cancellable, failure);
  });
}

// A converter ignores an error in passing on what it has converted. After its last write, nothing
// else would tell the program that the save is lost.
gssize WriteConverted(GOutputStream* stream, const void* bytes, gsize size,
                      GCancellable* cancellable, GError** error) {
  gssize written = converter.write_fn(stream, bytes, size, cancellable, error);
  Save* save = written < 0 ? nullptr : SaveOf(stream);
  return save && save->IsLost(error) ? -1 : written;
}

// A converter finds that its input is cut short only as it closes, and goes on to close its base.
gboolean FlushConverter(GOutputStream* stream, GCancellable* cancellable, GError** error) {
  return NotingFailure(stream, error, [&](GError** failure) {
    return converter.flush(stream, cancellable, failure);
  });
}

template <typename Stream, typename Class>
gboolean Close(const Class& original, Stream* stream, GCancellable* cancellable, GError** error) {
  auto close = [&](GCancellable* given, GError** failure) {
    return original.close_fn(stream, given, failure);
  };
  Save* save = SaveOf(stream);
  return save && save->EndsWith(stream) ? save->End(cancellable, error, close)
                                        : close(cancellable, error);
}

gboolean CloseOutput(GOutputStream* stream, GCancellable* cancellable, GError** error) {
  if (last_written) *last_written = IdOfDescriptor(DescriptorOf(stream));
  return Close(local_output, stream, cancellable, error);
}

gboolean CloseIo(GIOStream* stream, GCancellable* cancellable, GError** error) {
  return Close(local_io, stream, cancellable, error);
}

// A new file stays: it replaces nothing, and its program may have seen it there.
void Abandon(GObject* stream) {
  Save* save = SaveOf(stream);
  if (!save) return;
  // The program may still hold the base, and close it.
  if (G_IS_FILTER_OUTPUT_STREAM(stream))
    g_filter_output_stream_set_close_base_stream(G_FILTER_OUTPUT_STREAM(stream), FALSE);
  else if (save->EndsWith(stream) && !save->IsNew())
    save->Withdraw();
}

void DisposeOutput(GObject* stream) {
  Abandon(stream);
  dispose_output(stream);
}

void DisposeIo(GObject* stream) {
  Abandon(stream);
  local_io.parent_class.dispose(stream);
}

// A GSimpleIOStream closes both its streams as it goes, unless it is busy. Each of them then lasts
// for as long as the program holds it.
void DisposePair(GObject* stream) {
  GIOStream* pair = G_IO_STREAM(stream);
  bool spared = SaveOf(pair) && g_io_stream_set_pending(pair, nullptr);
  dispose_pair(stream);
  if (spared) g_io_stream_clear_pending(pair);
}

// The classes of local streams are private, so each is found through an instance.
void PatchOutput(GOutputStream* sample) {
  static std::once_flag once;
  std::call_once(once, [&] {
    GOutputStreamClass* local = G_OUTPUT_STREAM_GET_CLASS(sample);
    PatchSlot(local->write_fn, local_output.write_fn, Write);
    PatchSlot(local->writev_fn, local_output.writev_fn, WriteVectors);
    PatchSlot(local->close_fn, local_output.close_fn, CloseOutput);
    // Every filter stream chains up to the base class, of which the local class has a copy.
    auto* base = G_OBJECT_CLASS(g_type_class_ref(G_TYPE_OUTPUT_STREAM));
    PatchSlot(base->dispose, dispose_output, DisposeOutput);
    PatchSlot(G_OBJECT_CLASS(local)->dispose, dispose_output, DisposeOutput);
    auto* converting = G_OUTPUT_STREAM_CLASS(g_type_class_ref(G_TYPE_CONVERTER_OUTPUT_STREAM));
    PatchSlot(converting->write_fn, converter.write_fn, WriteConverted);
    PatchSlot(converting->flush, converter.flush, FlushConverter);
    auto* pair = G_OBJECT_CLASS(g_type_class_ref(G_TYPE_SIMPLE_IO_STREAM));
    PatchSlot(pair->dispose, dispose_pair, DisposePair);
  });
}

void PatchIo(GIOStream* sample) {
  static std::once_flag once;
  std::call_once(once, [&] {
    GIOStreamClass* local = G_IO_STREAM_GET_CLASS(sample);
    PatchSlot(local->close_fn, local_io.close_fn, CloseIo);
    PatchSlot(G_OBJECT_CLASS(local)->dispose, local_io.parent_class.dispose, DisposeIo);
  });
}

void Attach(void* stream, const SharedSave& save) {
  g_object_set_qdata_full(G_OBJECT(stream), save_quark(), new SharedSave(save), Delete<SharedSave>);
}

// These find their stream in the exchange, where any value may be.
Save* ExchangedSave() {
  Located stream = Exchanged();
  return stream.Is(G_TYPE_OBJECT) ? SaveOf(stream.address) : nullptr;
}

Napi::Value IsExchangedSave(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), ExchangedSave());
}

Napi::Value HasSaveFailed(const Napi::CallbackInfo& info) {
  Save* save = ExchangedSave();
  return Napi::Boolean::New(info.Env(), save && save->HasFailed());
}

// Takes nothing after a success, or else what was thrown and whether Gio was the one to throw it.
Napi::Value NoteWrite(const Napi::CallbackInfo& info) {
  Save* save = ExchangedSave();
  if (!save) return {};
  if (info.Length() == 0) return save->Resume(), Napi::Value();
  OwnedError error = ErrorToC(info[0], true);
  save->Fail(error.get(), info[1].ToBoolean() && IsFinal(error.get()));
  return {};
}

// False if it is too late, since the stream is being closed.
Napi::Value DiscardExchanged(const Napi::CallbackInfo& info) {
  void* stream = Exchanged().address;
  Save* save = SaveOf(stream);
  bool withdrawn = save && save->Withdraw();
  Discard(stream);
  bool closed = G_IS_IO_STREAM(stream) ? g_io_stream_is_closed(G_IO_STREAM(stream))
                                       : g_output_stream_is_closed(G_OUTPUT_STREAM(stream));
  return Napi::Boolean::New(info.Env(), withdrawn || closed);
}

const Exports exports{{"isSave", IsExchangedSave},
                      {"hasSaveFailed", HasSaveFailed},
                      {"noteWrite", NoteWrite},
                      {"discard", DiscardExchanged}};

}  // namespace

void* OpenSave(GFile* file, const std::function<void*()>& open) {
  if (!IsLocal(file)) return open();
  std::string path = g_file_peek_path(file);
  auto delay = RemovedAtExit::DelayExit();
  struct stat status;
  bool existed = lstat(path.c_str(), &status) == 0;
  void* stream = open();
  if (!stream) return nullptr;

  GIOStream* both = G_IS_IO_STREAM(stream) ? G_IO_STREAM(stream) : nullptr;
  GOutputStream* output = both ? g_io_stream_get_output_stream(both) : G_OUTPUT_STREAM(stream);
  int fd = DescriptorOf(output);
  // Gio writes in place, and has emptied the file already.
  if (existed && IdOfDescriptor(fd) == IdOfPath(path)) return stream;

  PatchOutput(output);
  if (both) PatchIo(both);
  bool is_new = IdOfDescriptor(fd) == IdOfPath(path);
  auto save = std::make_shared<Save>(stream, fd, is_new ? path : "");
  Attach(output, save);
  if (both) Attach(both, save);
  return stream;
}

bool IsSave(void* stream) { return SaveOf(stream); }

void FailSave(void* stream, const GError* error) {
  if (Save* save = SaveOf(stream)) save->Fail(error, IsFinal(error));
}

void Discard(void* stream) {
  if (G_IS_IO_STREAM(stream))
    g_io_stream_close(G_IO_STREAM(stream), Cancelled(), nullptr);
  else
    g_output_stream_close(G_OUTPUT_STREAM(stream), Cancelled(), nullptr);
}

std::optional<FileId> LastFileWrittenBy(const std::function<void()>& action) {
  static std::atomic<bool> patched{false};
  if (!patched) {
    OwnedObject<GFile> null(g_vfs_get_file_for_path(g_vfs_get_local(), "/dev/null"));
    OwnedObject<GFileOutputStream> sample(
        g_file_append_to(null.get(), G_FILE_CREATE_NONE, nullptr, nullptr));
    if (sample) PatchOutput(G_OUTPUT_STREAM(sample.get()));
    patched = sample != nullptr;
  }
  std::optional<FileId> id;
  auto* outer = std::exchange(last_written, &id);
  action();
  last_written = outer;
  return id;
}

}  // namespace gio
