// Marks the time that the JavaScript thread spends in one C call.
#pragma once

#include <atomic>
#include <string>

#include "core/glib-owners.h"

namespace gio {

// Catches the call's first critical, so that a failed precondition can become an exception.
class CallFrame {
 public:
  // A kLoop frame catches nothing: its caller did not cause what goes wrong in the main loop.
  // A kElsewhere frame is never the JavaScript thread's: another thread borrows it.
  enum Kind { kCall, kCallThatUnrefsNull, kLoop, kElsewhere };

  explicit CallFrame(Kind kind = kCall)
      : outer_(current_), kind_(kind), id_(kind == kLoop ? 0 : ++last_id_) {
    if (kind != kElsewhere) Enter(this);
  }
  CallFrame(const CallFrame&) = delete;
  ~CallFrame() {
    if (kind_ != kElsewhere) Enter(outer_);
  }

  const CallFrame* Outer() const { return outer_; }
  bool Failed() const { return critical_ != nullptr; }
  [[noreturn]] void Raise(const std::string& label) const;

  static const CallFrame* Current() { return current_; }
  // Identifies the call that keeps the JavaScript thread from the loop, or 0. For other threads.
  static guint64 Blocking() { return blocking_.load(std::memory_order_relaxed); }
  static void WatchCriticals();
  // Makes the frame catch this thread's criticals, while the thread makes the frame's call. Gives
  // the frame that it had before.
  static CallFrame* Borrow(CallFrame* frame);
  static CallFrame* OfThisThread();

 private:
  static void Enter(CallFrame* frame) {
    current_ = frame;
    blocking_.store(frame ? frame->id_ : 0, std::memory_order_relaxed);
  }
  static bool Catches(const char* domain, GLogLevelFlags level, const char* message);

  static inline CallFrame* current_ = nullptr;
  static inline guint64 last_id_ = 0;
  static inline std::atomic<guint64> blocking_{0};

  CallFrame* outer_;
  Kind kind_;
  guint64 id_;
  OwnedMemory<char> critical_;
};

namespace extension {
// Whether a critical is known to be no fault of the caller's. It is then logged, as in C.
inline bool (*is_librarys_own_critical)(const char* message);
}  // namespace extension

}  // namespace gio
