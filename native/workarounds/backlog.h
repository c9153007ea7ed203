// Ready sources that GLib dispatches in order, a slice in each iteration, before any others.
#pragma once

#include <glib.h>

namespace gio {

// Takes an idle or a due timeout of the default context, on the JavaScript thread.
void AddToBacklog(GSource* source);
bool HasBacklog();

}  // namespace gio
