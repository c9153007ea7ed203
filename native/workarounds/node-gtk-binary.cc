#include "workarounds/node-gtk-binary.h"

#include <dlfcn.h>
#include <link.h>

#include <string>

#include "core/runtime.h"

namespace gio {

void* NodeGtkSymbol(const char* symbol) {
  std::string path;
  dl_iterate_phdr(
      [](dl_phdr_info* library, size_t, void* found) -> int {
        if (!g_str_has_suffix(library->dlpi_name, "/node_gtk.node")) return false;
        *static_cast<std::string*>(found) = library->dlpi_name;
        return true;
      },
      &path);
  Owned<void, dlclose> library(dlopen(path.c_str(), RTLD_LAZY | RTLD_NOLOAD));
  return library ? dlsym(library.get(), symbol) : nullptr;
}

}  // namespace gio
