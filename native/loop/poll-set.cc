#include "loop/poll-set.h"

#include <fcntl.h>
#include <sys/epoll.h>
#include <unistd.h>

#include <cerrno>

namespace gio {
namespace {

// Checking takes a system call for each descriptor, so a large set is checked only this often.
constexpr size_t kLargeSet = 32;
constexpr int kCheckIntervalMs = 4;

}  // namespace

PollSet::PollSet() : epoll_(epoll_create1(EPOLL_CLOEXEC)) {}

void PollSet::Register(Entry& entry, int operation) {
  epoll_event event{entry.events, {}};
  int status = epoll_ctl(epoll_, operation, entry.fd, &event);
  if (status && (errno == ENOENT || errno == EEXIST))
    status = epoll_ctl(epoll_, errno == ENOENT ? EPOLL_CTL_ADD : EPOLL_CTL_MOD, entry.fd, &event);
  entry.always_ready = status != 0;
}

int PollSet::Update(const GPollFD* fds, int count) {
  wanted_.clear();
  // GLib sorts its descriptors by number, so one that is listed twice follows itself.
  for (const GPollFD* fd = fds; fd < fds + count; fd++) {
    if (!wanted_.empty() && wanted_.back().fd == fd->fd)
      wanted_.back().events |= fd->events;
    else if (fd->fd >= 0)
      wanted_.push_back({fd->fd, fd->events, false});
  }

  // A single descriptor is the context's wake-up, which is never closed.
  if (wanted_.size() == 1) doubted_ = false;
  bool check = doubted_ && (wanted_.size() < kLargeSet || g_get_monotonic_time() >= next_check_);
  bool ready = false;
  auto known = entries_.begin();
  for (Entry& entry : wanted_) {
    for (; known != entries_.end() && known->fd < entry.fd; ++known)
      epoll_ctl(epoll_, EPOLL_CTL_DEL, known->fd, nullptr);
    if (known == entries_.end() || known->fd != entry.fd) {
      Register(entry, EPOLL_CTL_ADD);
    } else {
      if (check || known->always_ready || known->events != entry.events)
        Register(entry, EPOLL_CTL_MOD);
      ++known;
    }
    ready |= entry.always_ready;
  }
  for (; known != entries_.end(); ++known) epoll_ctl(epoll_, EPOLL_CTL_DEL, known->fd, nullptr);
  entries_.swap(wanted_);

  if (check) {
    doubted_ = false;
    next_check_ = g_get_monotonic_time() + kCheckIntervalMs * 1000;
  }
  return ready ? 0 : doubted_ ? kCheckIntervalMs : -1;
}

void PollSet::Reset() {
  int fresh = epoll_create1(EPOLL_CLOEXEC);
  if (fresh < 0) return;
  dup3(fresh, epoll_, O_CLOEXEC);
  close(fresh);
  entries_.clear();
}

}  // namespace gio
