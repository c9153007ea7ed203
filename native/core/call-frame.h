// Marks the time that the JavaScript thread spends in one C call.
#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "core/glib-owners.h"

namespace gio {

// Holds the call's criticals back until it returns. A failed precondition of the call itself then
// becomes an exception, and any other critical is logged.
class CallFrame {
 public:
  // A kLoop frame catches nothing: its caller did not cause what goes wrong in the main loop.
  // A kElsewhere frame is never the JavaScript thread's: another thread borrows it.
  enum Kind { kCall, kLoop, kElsewhere };

  // A critical that begins with `harmless` is dropped.
  explicit CallFrame(Kind kind = kCall, const char* harmless = nullptr)
      : outer_(current_), kind_(kind), harmless_(harmless), id_(kind == kLoop ? 0 : ++last_id_) {
    if (kind != kElsewhere) Enter(this);
  }
  CallFrame(const CallFrame&) = delete;
  ~CallFrame() {
    if (criticals_) LogCriticals();
    if (kind_ != kElsewhere) Enter(outer_);
  }

  const CallFrame* Outer() const { return outer_; }
  // What the call's result says of it. An async operation that has been started is kPending.
  enum Outcome { kUnknown, kPending, kSucceeded, kFailed };

  bool HasCriticals() const { return criticals_ != nullptr; }
  // Whether C refused the call, which was one of `function`.
  bool Failed(Outcome outcome = kUnknown, const void* function = nullptr) {
    return criticals_ && FindRefusal(outcome, function);
  }
  // Throws the refusal that Failed has found.
  [[noreturn]] void Raise(const std::string& label);

  static const CallFrame* Current() { return current_; }
  // Identifies the call that keeps the JavaScript thread from the loop, or 0. For other threads.
  static guint64 Blocking() { return blocking_.load(std::memory_order_relaxed); }
  static void WatchCriticals();
  // Makes the frame catch this thread's criticals, while the thread makes the frame's call. Gives
  // the frame that it had before.
  static CallFrame* Borrow(CallFrame* frame);
  static CallFrame* OfThisThread();

 private:
  struct Critical {
    std::string domain, message;
    GLogLevelFlags level;
    // How many functions lay between the call and the log, the called one included.
    int depth;
  };

  bool FindRefusal(Outcome outcome, const void* function);
  void LogCriticals();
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
  const char* harmless_;
  guint64 id_;
  std::unique_ptr<std::vector<Critical>> criticals_;
};

}  // namespace gio
