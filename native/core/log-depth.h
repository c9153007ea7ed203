// Tells how deep inside a call a message is being logged.
#pragma once

namespace gio {

// For a log handler: the number of C functions on the stack between the addon and GLib's log. Those
// of GObject and libffi, which only pass calls on, don't count. It gives up at `limit`.
int LogDepth(int limit);

}  // namespace gio
