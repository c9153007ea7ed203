#include "workarounds/local-files.h"

#include <unistd.h>

#include <cstdlib>
#include <mutex>
#include <set>

namespace gio {
namespace {

struct Unfinished {
  std::shared_timed_mutex making;
  std::mutex mutex;
  std::set<const RemovedAtExit*> files;
};

void RemoveUnfinished();

// It is never freed, since worker threads go on during the exit.
Unfinished& TheUnfinished() {
  static Unfinished* unfinished = (std::atexit(RemoveUnfinished), new Unfinished);
  return *unfinished;
}

void RemoveUnfinished() {
  Unfinished& unfinished = TheUnfinished();
  // It stays locked, so that no more are made.
  static_cast<void>(unfinished.making.try_lock_for(std::chrono::seconds(1)));
  std::lock_guard lock(unfinished.mutex);
  for (const RemovedAtExit* file : unfinished.files) unlink(file->path().c_str());
}

}  // namespace

GType LocalFileType() {
  static GType type =
      G_OBJECT_TYPE(OwnedObject<GFile>(g_vfs_get_file_for_path(g_vfs_get_local(), "/")).get());
  return type;
}

std::optional<FileId> IdOfDescriptor(int fd) {
  struct stat status;
  if (fstat(fd, &status)) return {};
  return FileId{status.st_dev, status.st_ino};
}

std::optional<FileId> IdOfPath(const std::string& path) {
  struct stat status;
  if (stat(path.c_str(), &status)) return {};
  return FileId{status.st_dev, status.st_ino};
}

void RemoveIfSame(const std::string& path, const std::optional<FileId>& id) {
  if (id && IdOfPath(path) == id) unlink(path.c_str());
}

RemovedAtExit::RemovedAtExit(std::string path) : path_(std::move(path)) {
  std::lock_guard lock(TheUnfinished().mutex);
  TheUnfinished().files.insert(this);
}

RemovedAtExit::~RemovedAtExit() {
  std::lock_guard lock(TheUnfinished().mutex);
  TheUnfinished().files.erase(this);
}

std::shared_lock<std::shared_timed_mutex> RemovedAtExit::DelayExit() {
  return std::shared_lock(TheUnfinished().making);
}

}  // namespace gio
