// GTypes for JavaScript classes.
#pragma once

#include "core/runtime.h"

namespace gio {

// Says that the next instance of this type comes from `new`. For any other, which C is making,
// the class's constructor has yet to be run.
void ExpectConstructionFromJs(GType gtype);

}  // namespace gio
