// node-gtk's wrapper of a boxed record frees it when collected. Only a C++ function of node-gtk's
// can stop that, which Node-API has no way to reach, so it is found by its symbol.
#include <dlfcn.h>
#include <link.h>

#include "convert/native-memory.h"

namespace gio {
namespace {

// GNodeJS::DisownBoxed(v8::Local<v8::Value>). A napi_value has the bits of a v8::Local.
constexpr char kSymbol[] = "_ZN7GNodeJS11DisownBoxedEN2v85LocalINS0_5ValueEEE";
using Disown = void(napi_value);

Disown* FindDisown() {
  std::string path;
  dl_iterate_phdr(
      [](dl_phdr_info* library, size_t, void* found) -> int {
        if (!g_str_has_suffix(library->dlpi_name, "/node_gtk.node")) return false;
        *static_cast<std::string*>(found) = library->dlpi_name;
        return true;
      },
      &path);
  Owned<void, dlclose> library(dlopen(path.c_str(), RTLD_LAZY | RTLD_NOLOAD));
  return library ? reinterpret_cast<Disown*>(dlsym(library.get(), kSymbol)) : nullptr;
}

bool DisownBoxed(napi_value wrapper) {
  static Disown* const disown = FindDisown();
  if (disown) disown(wrapper);
  return disown;
}

const auto set = extension::disown_boxed = DisownBoxed;

}  // namespace
}  // namespace gio
