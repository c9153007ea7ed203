// What saves and copies share: the identity of a local file, and their unfinished files.
#pragma once

#include <sys/stat.h>

#include <optional>
#include <shared_mutex>
#include <string>

#include "core/glib-owners.h"

namespace gio {

// How Gio's temporary files begin.
inline constexpr char kTemporaryPrefix[] = ".goutputstream-";

GType LocalFileType();
inline bool IsLocal(GFile* file) { return G_OBJECT_TYPE(file) == LocalFileType(); }

// A device and an inode.
using FileId = std::pair<dev_t, ino_t>;
std::optional<FileId> IdOfDescriptor(int fd);
// It follows links.
std::optional<FileId> IdOfPath(const std::string& path);
// Leaves a file that has taken the name since.
void RemoveIfSame(const std::string& path, const std::optional<FileId>& id);

// A file that is removed if the process exits while this object lives.
class RemovedAtExit {
 public:
  explicit RemovedAtExit(std::string path);
  RemovedAtExit(const RemovedAtExit&) = delete;
  ~RemovedAtExit();
  const std::string& path() const { return path_; }

  // Makes the exit wait, for a second at most, while a file is made whose name is not known yet.
  static std::shared_lock<std::shared_timed_mutex> DelayExit();

 private:
  std::string path_;
};

}  // namespace gio
