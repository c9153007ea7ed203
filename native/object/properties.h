// What properties need to know of other libraries.
#pragma once

#include <glib-object.h>

namespace gio {
namespace extension {
// Whether a specification is laid out as a GParamSpecValueArray begins.
inline bool (*has_element_spec)(GParamSpec* spec);
}  // namespace extension
}  // namespace gio
