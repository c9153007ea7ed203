// The way into JavaScript for code that C calls, on whatever thread.
#pragma once

#include <functional>

#include "core/runtime.h"

namespace gio {

// Passes an exception to the process's 'uncaughtException'.
void Report(const Napi::Error& error) noexcept;

// These two are for any thread, don't wait, and go before whatever else the loop has to do.
// Emits a process warning. `code` must be a literal.
void Warn(const char* code, const std::string& message);
// Runs an action that uses JavaScript values.
void RunSoon(std::function<void()> action);

// Runs the action on the JavaScript thread and waits for it. Gives up, with false, if that thread
// stays inside one C call, which may well be waiting for this thread.
bool WaitForJsThread(const std::function<void()>& action);

// Keeps the thread that waits for the running action waiting. Call the result with a last action to
// end the wait; that action is skipped if the thread has given up.
using Resume = std::function<void(const std::function<void()>&)>;
Resume KeepThreadWaiting();

namespace extension {
// Called before JavaScript runs in or after an iteration of GLib's context.
inline void (*before_js)();
}  // namespace extension

// Runs an action that uses JavaScript values, and reports what it throws. False if it did not run.
template <typename Action>
bool EnterJs(const Action& action) noexcept {
  auto enter = [&] {
    if (runtime.closed) return;
    extension::before_js();
    Napi::HandleScope scope(Env());
    runtime.js_ran = true;
    try {
      action();
    } catch (const Napi::Error& error) {
      Report(error);
    }
  };
  if (!OnJsThread()) return WaitForJsThread(enter);
  enter();
  return !runtime.closed;
}

// Tells the program, from any thread, that `label` was skipped because EnterJs gave up.
void ReportSkipped(const std::string& label);
std::string SkippedMessage(const std::string& label);

}  // namespace gio
