// GLib's descriptors, mirrored in one epoll set that libuv can watch.
#pragma once

#include <glib.h>

#include <vector>

namespace gio {

class PollSet {
 public:
  PollSet();
  int fd() const { return epoll_; }

  // Makes the set match, and returns how long, in ms, the loop may sleep at most (-1: no limit).
  int Update(const GPollFD* fds, int count);
  // Has Update register all again: epoll silently drops a closed file, whose number may be reused.
  void Doubt() { doubted_ = true; }
  // Empties the set, keeping fd(). Only this removes a closed descriptor that has a duplicate.
  void Reset();

 private:
  struct Entry {
    int fd;
    guint32 events;
    // Regular files and bad descriptors: epoll refuses them, and poll() finds them always ready.
    bool always_ready;
  };

  void Register(Entry& entry, int operation);

  int epoll_;
  std::vector<Entry> entries_, wanted_;
  bool doubted_ = false;
  gint64 next_check_ = 0;
};

}  // namespace gio
