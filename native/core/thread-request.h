// What the JavaScript thread and the threads that wait for it share. Only core/ uses it.
#pragma once

#include <condition_variable>
#include <functional>
#include <list>
#include <memory>
#include <mutex>

#include "core/call-frame.h"

namespace gio {

// A C call that another thread makes for the JavaScript thread.
struct Errand {
  const std::function<void()>& call;
  CallFrame* frame;
  bool done = false;
};

// Another thread's wait for JavaScript. `Requests::mutex` protects it.
struct Request : std::enable_shared_from_this<Request> {
  using Lock = std::unique_lock<std::mutex>;

  // These two are for the JavaScript thread, without the lock. Begin runs the action, once.
  void Begin();
  void Run(const std::function<void()>& step);
  // For the waiting thread, whenever it wakes: does what the JavaScript thread has asked of it.
  void Attend(Lock& lock);

  enum State { kQueued, kRunning, kDone, kWithdrawn } state = kQueued;
  // Null once it has begun.
  const std::function<void()>* action = nullptr;
  // The idle source that begins it, unless a waiting call does so first.
  guint source = 0;
  // The step that is running has asked for another.
  bool continued = false;
  std::condition_variable changed;

  Errand* errand = nullptr;
  // The errand from which the thread has called back, if any.
  const Errand* caused_by = nullptr;
  // The thread is one that the addon started.
  bool own_thread = false;
  // The library that the thread last looked for on its stack, and whether it was there.
  const char* sought = nullptr;
  bool found = false;
  // The object that the callback is about, and the callback's name.
  GObject* subject = nullptr;
  const std::string* label = nullptr;

  // The request whose step JavaScript is in.
  static inline Request* running = nullptr;
  static inline thread_local const Errand* errand_of_thread = nullptr;
  static inline thread_local bool is_own_thread = false;
};

struct Requests {
  std::mutex mutex;
  // Those that have not begun, oldest first.
  std::list<std::shared_ptr<Request>> queued;
  // The library whose threads the JavaScript thread is serving, and what wakes it there.
  const char* served = nullptr;
  std::condition_variable changed;
};

// Never freed: other threads may outlive static destructors.
inline Requests& requests = *new Requests;

}  // namespace gio
