// The command lines of other processes.
#pragma once

#include "core/glib-owners.h"

namespace gio {

// Before GLib 2.80 a caller is answered only when its command line is finalized, and a wrapper
// would put that off until garbage collection. So JavaScript is given a stand-in, which has the
// same data and forwards the rest. Any other object is returned as it is.
GObject* StandInIfCommandLine(GObject* object);

}  // namespace gio
