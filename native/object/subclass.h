// GTypes for JavaScript classes.
#pragma once

#include "core/runtime.h"

namespace gio {

// The type whose next instance comes from `new`. C makes any other instance, so the class's
// constructor has yet to be run for it.
inline GType expected_from_js;

}  // namespace gio
