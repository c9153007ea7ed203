// Watches a connection's traffic for what GDBus passes over in silence.
#pragma once

#include <gio/gio.h>

namespace gio {

// Takes an initialised connection, on any thread. Only the first call for it has an effect.
void WatchLimits(GDBusConnection* connection);

}  // namespace gio
