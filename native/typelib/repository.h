// Look-ups in the introspection repository that node-gtk uses too.
#pragma once

#include <string>

#include "core/glib-owners.h"

namespace gio {

// Finds "Gio.File"; null if there is no such entry.
OwnedInfo FindEntry(const std::string& qualified_name);

// Finds a C function in the libraries of a namespace; null if there is none.
void* FindSymbol(const std::string& ns, const std::string& symbol);

}  // namespace gio
