// node-gtk binds cairo by hand, and those wrappers follow rules of their own.
#pragma once

#include <glib-object.h>

namespace gio {

// Whether the wrapper frees the value without having taken a reference or a copy.
bool IsAdoptedByWrapper(GType gtype);

}  // namespace gio
