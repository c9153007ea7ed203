// GValues, which carry properties and the arguments of signals and closures.
#pragma once

#include "core/arena.h"

namespace gio {

// What the value holds, still owned by it.
inline GIArgument PeekValue(const GValue* value) { return IntegerArgument(value->data[0].v_int64); }

// Stores a copy of, or a reference to, the argument in an initialized value.
void SetValue(GValue* value, GIArgument argument);

// A GObject.Value as it is, or a new one of the type that a plain value suggests. Throws Misuse.
GValue* AnyToValue(const Napi::Value& value, Arena& arena);

}  // namespace gio
