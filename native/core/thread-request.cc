#include "core/thread-request.h"

#include <execinfo.h>

#include <algorithm>
#include <utility>

#include "core/waiting-call.h"

namespace gio {
namespace {

bool IsOnStack(const char* library) {
  void* frames[64];
  int count = backtrace(frames, G_N_ELEMENTS(frames));
  return std::any_of(frames, frames + count,
                     [&](void* frame) { return IsInLibrary(frame, library); });
}

bool Move(Request& request, Request::State from, Request::State to) {
  std::lock_guard lock(requests.mutex);
  if (request.state != from) return false;
  request.state = to;
  request.changed.notify_all();
  return true;
}

}  // namespace

void Request::Begin() {
  Lock lock(requests.mutex);
  const std::function<void()>* first = std::exchange(action, nullptr);
  requests.queued.remove(shared_from_this());
  lock.unlock();
  if (first) Run(*first);
}

void Request::Run(const std::function<void()>& step) {
  if (!Move(*this, kQueued, kRunning)) return;
  Request* outer = std::exchange(running, this);
  step();
  running = outer;
  Move(*this, kRunning, std::exchange(continued, false) ? kQueued : kDone);
}

void Request::Attend(Lock& lock) {
  for (;;) {
    if (errand) {
      const Errand* outer = std::exchange(errand_of_thread, errand);
      CallFrame* outer_frame = CallFrame::Borrow(errand->frame);
      lock.unlock();
      errand->call();
      lock.lock();
      CallFrame::Borrow(outer_frame);
      errand_of_thread = outer;
      std::exchange(errand, nullptr)->done = true;
    } else if (action && requests.served && sought != requests.served) {
      const char* library = requests.served;
      lock.unlock();
      bool is_there = caused_by || IsOnStack(library);
      lock.lock();
      sought = library;
      found = is_there;
    } else {
      return;
    }
    requests.changed.notify_all();
  }
}

}  // namespace gio
