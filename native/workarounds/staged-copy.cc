// When a copy fails, Gio commits what it has written over the old file. So local files get `copy`
// and `move` methods that have Gio copy to a temporary name, and then rename. Every form of copy
// and move asks these methods first, on whatever thread.
#include <fcntl.h>
#include <unistd.h>

#include <utility>

#include "core/exports.h"
#include "workarounds/patch-slot.h"
#include "workarounds/save-streams.h"

namespace gio {
namespace {

GFileIface original;
// The target that this thread is having Gio itself copy to.
thread_local GFile* passed_on = nullptr;

struct Transfer {
  GFile* source;
  GCancellable* cancellable;
  GFileProgressCallback progress;
  gpointer data;

  bool CopyTo(GFile* target, int flags, GError** error) const {
    GFile* outer = std::exchange(passed_on, target);
    bool copied =
        g_file_copy(source, target, GFileCopyFlags(flags), cancellable, progress, data, error);
    passed_on = outer;
    return copied;
  }
};

bool Refuse(GError** error, int code, const std::string& message) {
  g_set_error_literal(error, G_IO_ERROR, code, message.c_str());
  return false;
}

// A failed copy leaves no part of the file behind.
bool CopyToNew(const Transfer& transfer, GFile* target, int flags, GError** error) {
  bool copied = false;
  std::optional<FileId> written = LastFileWrittenBy([&] {
    copied = transfer.CopyTo(target, flags & ~(G_FILE_COPY_OVERWRITE | G_FILE_COPY_BACKUP), error);
  });
  if (!copied) RemoveIfSame(g_file_peek_path(target), written);
  return copied;
}

// The data must be on the disk before the rename, or a crash could leave neither file.
bool Sync(const std::string& path, GError** error) {
  int fd = open(path.c_str(), O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
  // A link has no data, and a file that its owner may not read cannot be opened again.
  if (fd < 0) return true;
  int failure = fsync(fd) ? errno : 0;
  close(fd);
  return !failure || failure == EINVAL ||
         Refuse(error, g_io_error_from_errno(failure),
                std::string("Error writing to file: ") + g_strerror(failure));
}

std::string TemporaryBeside(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1) + kTemporaryPrefix +
         OwnedMemory<char>(g_uuid_string_random()).get();
}

// A second link to a file, by which it can be given its name back.
class Spare {
 public:
  explicit Spare(std::string path)
      : path_(std::move(path)),
        link_(TemporaryBeside(path_)),
        failure_(link(path_.c_str(), link_.path().c_str()) ? errno : 0) {}
  ~Spare() { unlink(link_.path().c_str()); }

  // Leaves the name as it was found. False if the file system has made no link.
  bool Restore() {
    if (failure_ == ENOENT) return !unlink(path_.c_str());
    return !failure_ && !rename(link_.path().c_str(), path_.c_str());
  }

 private:
  const std::string path_;
  const RemovedAtExit link_;
  const int failure_;
};

// A link leaves the old file under its name until the new one takes that.
bool BackUp(const std::string& path, GError** error) {
  std::string backup = path + '~';
  unlink(backup.c_str());
  return !link(path.c_str(), backup.c_str()) || !rename(path.c_str(), backup.c_str()) ||
         Refuse(error, G_IO_ERROR_CANT_CREATE_BACKUP,
                std::string("Error creating backup copy: ") + g_strerror(errno));
}

void NameTarget(GError* error, GFile* staged, GFile* target) {
  OwnedMemory<char> from(g_filename_display_name(g_file_peek_path(staged)));
  OwnedMemory<char> to(g_filename_display_name(g_file_peek_path(target)));
  GString* message = g_string_new(OwnedMemory<char>(error->message).get());
  g_string_replace(message, from.get(), to.get(), 0);
  error->message = g_string_free(message, FALSE);
}

bool CopyOver(const Transfer& transfer, GFile* target, int flags, GError** error) {
  RemovedAtExit temporary(TemporaryBeside(g_file_peek_path(target)));
  OwnedObject<GFile> staged(g_vfs_get_file_for_path(g_vfs_get_local(), temporary.path().c_str()));
  auto renaming = GFileCopyFlags(G_FILE_COPY_OVERWRITE | G_FILE_COPY_NOFOLLOW_SYMLINKS);
  // The check of the cancellable comes last, since Gio skips a cancelled copy's attributes.
  if (CopyToNew(transfer, staged.get(), flags, error) && Sync(temporary.path(), error) &&
      !g_cancellable_set_error_if_cancelled(transfer.cancellable, error) &&
      (!(flags & G_FILE_COPY_BACKUP) || BackUp(g_file_peek_path(target), error)) &&
      original.move(staged.get(), target, renaming, nullptr, nullptr, nullptr, error))
    return true;
  unlink(temporary.path().c_str());
  NameTarget(*error, staged.get(), target);
  return false;
}

// Gio refuses every other target before it writes.
bool CanBeReplaced(const char* path, const struct stat& status) {
  return S_ISLNK(status.st_mode) ||
         (S_ISREG(status.st_mode) && !faccessat(AT_FDCWD, path, W_OK, AT_EACCESS));
}

// Gio always passes a place for the error, and takes NOT_SUPPORTED to mean "do it your own way".
gboolean Copy(GFile* source, GFile* target, GFileCopyFlags flags, GCancellable* cancellable,
              GFileProgressCallback progress, gpointer data, GError** error) {
  if (target != passed_on && IsLocal(target)) {
    Transfer transfer{source, cancellable, progress, data};
    const char* path = g_file_peek_path(target);
    bool overwrites = flags & G_FILE_COPY_OVERWRITE;
    struct stat status;
    if (lstat(path, &status)) {
      if (CopyToNew(transfer, target, flags, error)) return TRUE;
      if (!overwrites || !g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_EXISTS)) return FALSE;
      // Someone else has made the file meanwhile.
      g_clear_error(error);
      return CopyOver(transfer, target, flags, error);
    }
    if (overwrites && CanBeReplaced(path, status)) return CopyOver(transfer, target, flags, error);
  }
  if (original.copy)
    return original.copy(source, target, flags, cancellable, progress, data, error);
  return Refuse(error, G_IO_ERROR_NOT_SUPPORTED, "Copy not supported");
}

// Whether a rename is bound to fail. Gio would find out only after it has touched the old file.
bool CrossesMounts(GFile* source, GFile* target) {
  OwnedObject<GFile> from(g_file_get_parent(source)), to(g_file_get_parent(target));
  if (!from || !to) return false;
  // The kernel compares the mounts before it looks at the names, and "." is never renamed.
  auto dot = [](GFile* folder) { return std::string(g_file_peek_path(folder)) + "/."; };
  return rename(dot(from.get()).c_str(), dot(to.get()).c_str()) && errno == EXDEV;
}

// Gio moves the old file to its backup, or removes it to make way for a folder, before a rename
// that may still be refused. `move` is that call.
template <typename Move>
bool MoveOver(GFile* source, const std::string& target, int flags, const Move& move) {
  struct stat from, to;
  bool backs_up = flags & G_FILE_COPY_BACKUP;
  if (!(flags & G_FILE_COPY_OVERWRITE) || lstat(g_file_peek_path(source), &from) ||
      !(backs_up || S_ISDIR(from.st_mode)) || lstat(target.c_str(), &to) || S_ISDIR(to.st_mode))
    return move();
  Spare old(target);
  std::optional<Spare> backup;
  if (backs_up) backup.emplace(target + '~');
  if (move()) return true;
  if (lstat(target.c_str(), &to) && old.Restore() && backup) backup->Restore();
  return false;
}

gboolean Move(GFile* source, GFile* target, GFileCopyFlags flags, GCancellable* cancellable,
              GFileProgressCallback progress, gpointer data, GError** error) {
  auto move = [&] {
    return original.move(source, target, flags, cancellable, progress, data, error);
  };
  if (!IsLocal(source) || !IsLocal(target)) return move();
  if (!CrossesMounts(source, target))
    return MoveOver(source, g_file_peek_path(target), flags, move);
  if (flags & G_FILE_COPY_NO_FALLBACK_FOR_MOVE)
    return Refuse(error, G_IO_ERROR_NOT_SUPPORTED, "Move between mounts not supported");
  flags = GFileCopyFlags(flags | G_FILE_COPY_ALL_METADATA | G_FILE_COPY_NOFOLLOW_SYMLINKS);
  // Once the target is there, an abort is too late.
  return g_file_copy(source, target, flags, cancellable, progress, data, error) &&
         g_file_delete(source, nullptr, error);
}

Napi::Value StageCopies(const Napi::CallbackInfo&) {
  auto* local = static_cast<GFileIface*>(
      g_type_interface_peek(g_type_class_peek(LocalFileType()), G_TYPE_FILE));
  PatchSlot(local->move, original.move, Move);
  PatchSlot(local->copy, original.copy, Copy);
  return {};
}

const Exports exports{{"stageCopies", StageCopies}};

}  // namespace
}  // namespace gio
