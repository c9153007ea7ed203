// The time for which GLib may work on a backlog before Node has its turn.
#pragma once

#include <glib.h>

#include <algorithm>
#include <ctime>

#include "core/call-frame.h"
#include "core/runtime.h"

namespace gio {

class Slice {
 public:
  // Called for each iteration. The time runs from the first question.
  static void Begin(gint64 microseconds = 0) {
    length_ = std::max(microseconds, kLeastMicroseconds);
    end_ = 0;
  }

  // Whether work should be left for a later iteration. Never inside a call that the program made,
  // such as an iteration of its own, since Node can have no turn there.
  static bool IsOver() {
    if (CallFrame::Blocking() || !CallFrame::Current()) return false;
    gint64 now = Now();
    if (!end_) end_ = now + length_;
    return now >= end_;
  }

  // Microseconds, right to a few milliseconds. It costs a fraction of the exact time.
  static gint64 Now() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return now.tv_sec * G_GINT64_CONSTANT(1'000'000) + now.tv_nsec / 1000;
  }

 private:
  static constexpr gint64 kLeastMicroseconds = 5000;
  static inline gint64 length_ = kLeastMicroseconds, end_ = 0;
};

}  // namespace gio
