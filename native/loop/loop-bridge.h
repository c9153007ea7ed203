// Drives GLib's default context from libuv's loop.
#pragma once

#include <uv.h>

#include <functional>

#include "core/runtime.h"

namespace gio {

void StartLoopBridge();
uv_loop_t* NodeLoop();

// Keeps the process alive while it exists. JavaScript thread only.
class ProcessHold {
 public:
  ProcessHold();
  ProcessHold(const ProcessHold&) = delete;
  ~ProcessHold();
};

// Keeps the process alive until the source is destroyed.
void HoldForSource(GSource* source);

// Counts an event that another process sent unasked. A flood of them is handled in batches.
void CountUnaskedEvent();

// Runs the action at the start of libuv's next turn, with no JavaScript above it on the stack.
void AtNextTurn(std::function<void()> action);

// While it exists, GLib iterates its context itself and the bridge stands by.
class BridgePause {
 public:
  BridgePause();
  BridgePause(const BridgePause&) = delete;
  ~BridgePause();
};

// Node runs ticks and microtasks when the outermost of these ends.
class CallbackScope {
 public:
  CallbackScope();
  CallbackScope(const CallbackScope&) = delete;
  ~CallbackScope();

 private:
  Napi::HandleScope handles_;
  napi_callback_scope scope_ = nullptr;
};

// An extension is a function that a later folder sets as the addon loads.
namespace extension {
// Called just before an iteration that the addon runs, and not before one that a program runs.
inline void (*before_iteration)(GMainContext* context);
// Called once, when the bridge has started.
inline void (*after_loop_start)();
// Called before libuv is run inside one of its own callbacks.
inline void (*before_nested_libuv)();
}  // namespace extension

}  // namespace gio
