// Variants from plain JavaScript values, and back.
#pragma once

#include "convert/type.h"

namespace gio {

// GLib reads a variant that is nested deeper than this as "()".
constexpr int kMaxVariantDepth = 128;

// The levels in a value, its leaves included. Counting stops soon after `limit`.
int DepthOf(GVariant* variant, int limit = kMaxVariantDepth);

// The scalar type behind a code of a type string, such as 'u'.
const Type& ScalarOfCode(char code);

inline bool IsStringCode(char code) { return code == 's' || code == 'o' || code == 'g'; }

// `type` must be definite. If the value does not fit, the error names `subject`, a string.
OwnedVariant PackValue(const char* type, const Napi::Value& value, const Napi::Value& subject);
Napi::Value UnpackValue(GVariant* variant, bool recursive);

// The variant behind a wrapper. Throws a TypeError about `subject` for anything else.
GVariant* VariantArgument(const Napi::Value& value, const char* subject);

}  // namespace gio
