// The bodies of D-Bus messages.
#pragma once

#include <functional>

#include "core/glib-owners.h"

namespace gio {

// Whether D-Bus can carry the body as it is: it breaks no rule, and has no handle.
bool IsPlainBody(GVariant* body);

// The value with other handles; null if it has none.
OwnedVariant WithHandles(GVariant* value, const std::function<gint32(gint32)>& replace);

}  // namespace gio
