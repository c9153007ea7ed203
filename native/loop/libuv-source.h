// Runs libuv inside GLib's loop, for C functions that iterate GLib's context themselves.
#pragma once

#include "core/call-frame.h"
#include "loop/loop-bridge.h"

namespace gio {

// While it exists, a GSource runs libuv.
class LibuvInsideGLib {
 public:
  enum Stack { kNoJsBelow, kJsBelow };
  explicit LibuvInsideGLib(Stack stack);
  LibuvInsideGLib(const LibuvInsideGLib&) = delete;
  ~LibuvInsideGLib();

 private:
  BridgePause pause_;
  // libuv does not poll, or say when to, unless something keeps it alive.
  ProcessHold hold_;
  CallFrame frame_{CallFrame::kLoop};
  OwnedSource source_;
};

}  // namespace gio
