#include "core/waiting-call.h"

#include <dlfcn.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "core/thread-request.h"

namespace gio {
namespace {

// For this long, a callback's own call serves no other thread. Most calls have returned by then,
// and a callback that began on top of this one might need a lock that this one's thread holds.
constexpr std::chrono::milliseconds kAlone{5};
// How often to look for the library's invocations: at first, and at most, once the pause has grown.
constexpr std::chrono::milliseconds kFirstPause{5}, kLongestPause{100};

// Threads that do nothing but errands. Each is a request that never ends.
auto& spare_runners = *new std::vector<Request*>;

Request* TakeRunner() {
  if (spare_runners.empty()) {
    auto runner = std::make_shared<Request>();
    StartThread([runner] {
      Request::Lock lock(requests.mutex);
      for (;; runner->changed.wait(lock)) runner->Attend(lock);
    });
    return runner.get();
  }
  Request* runner = spare_runners.back();
  spare_runners.pop_back();
  return runner;
}

// Has each waiting thread say whether it is the library's.
const char* Serve(const char* library) {
  for (const auto& request : requests.queued) request->changed.notify_all();
  return std::exchange(requests.served, library);
}

// Source ids only grow, so this one tells later sources from earlier ones.
guint NextSourceId() {
  static GSourceFuncs inert = {};
  OwnedSource marker(g_source_new(&inert, sizeof(GSource)));
  guint id = g_source_attach(marker.get(), nullptr);
  g_source_destroy(marker.get());
  return id;
}

}  // namespace

bool IsInLibrary(const void* code, const char* library) {
  // dladdr() is slow, and a thread calls back from few places.
  thread_local std::map<const void*, std::string> files;
  auto [entry, is_new] = files.try_emplace(code);
  Dl_info found;
  if (is_new && dladdr(code, &found) && found.dli_fname) {
    const char* slash = strrchr(found.dli_fname, '/');
    entry->second = slash ? slash + 1 : found.dli_fname;
  }
  return g_str_has_prefix(entry->second.c_str(), library);
}

void RunServing(const char* library, const std::function<void()>& call) {
  using Clock = std::chrono::steady_clock;
  bool nested = InCallbackOfThread();
  Request* runner = nested ? Request::running : TakeRunner();
  Errand errand{call, CallFrame::OfThisThread()};
  guint since = NextSourceId();
  auto pause = kFirstPause;
  auto alone_until = Clock::now() + kAlone, next_look = Clock::now() + pause;
  auto may_begin = [&](const std::shared_ptr<Request>& request) {
    if (request->caused_by == &errand) return true;
    return request->sought == library && request->found && (!nested || Clock::now() >= alone_until);
  };

  Request::Lock lock(requests.mutex);
  const char* outer = Serve(library);
  runner->errand = &errand;
  runner->changed.notify_all();
  while (!errand.done) {
    auto next = std::find_if(requests.queued.begin(), requests.queued.end(), may_begin);
    if (next != requests.queued.end()) {
      std::shared_ptr<Request> request = *next;
      lock.unlock();
      // The source may be the one that GLib is about to dispatch; it then skips it.
      g_source_remove(request->source);
      request->Begin();
      lock.lock();
    } else if (Clock::now() < next_look) {
      requests.changed.wait_until(lock, next_look);
    } else {
      lock.unlock();
      extension::serve_invocations(library, since);
      lock.lock();
      pause = std::min(pause * 2, kLongestPause);
      next_look = Clock::now() + pause;
    }
  }
  Serve(outer);
  if (!nested) spare_runners.push_back(runner);
}

bool InCallbackOfThread() {
  if (!Request::running) return false;
  std::lock_guard lock(requests.mutex);
  return !Request::running->errand;
}

bool IsOnErrand() { return Request::errand_of_thread; }

void NameCallback(const std::string& label, GObject* subject) {
  Request::running->label = &label;
  Request::running->subject = subject;
}

std::pair<const std::string*, GObject*> CallbackOfLibraryThread() {
  if (!InCallbackOfThread() || Request::running->own_thread) return {};
  return {Request::running->label, Request::running->subject};
}

void StartThread(std::function<void()> work) {
  try {
    std::thread([work = std::move(work)] {
      Request::is_own_thread = true;
      work();
    }).detach();
  } catch (const std::system_error& error) {
    throw Napi::Error::New(Env(), std::string("Cannot start a thread: ") + error.what());
  }
}

}  // namespace gio
