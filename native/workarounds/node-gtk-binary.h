// Reaches into node-gtk's loaded binary, where Node-API offers no way.
#pragma once

namespace gio {

// The address of what node-gtk defines under that symbol, or null.
void* NodeGtkSymbol(const char* symbol);

}  // namespace gio
