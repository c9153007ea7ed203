#include "workarounds/cairo-wrappers.h"

#include <cstring>

#include "core/exports.h"
#include "core/runtime.h"

namespace gio {
namespace {

// But for a context's, node-gtk's cairo wrappers point to a C++ object of this shape.
struct CairoWrapper {
  void* vtable;
  int references;
  void* handle;
  void* data;
};

Napi::Value CairoDataAt(const Napi::CallbackInfo& info) {
  return AddressToJs(guintptr(AddressFromJs<CairoWrapper*>(info[0])->data));
}

const Exports exports{{"cairoDataAt", CairoDataAt}};

}  // namespace

bool IsAdoptedByWrapper(GType gtype) {
  static const char* const kAdopted[] = {"Surface",  "Pattern",    "Region", "FontOptions",
                                         "FontFace", "ScaledFont", nullptr};
  const char* name = g_type_name(gtype);
  return g_str_has_prefix(name, "Cairo") && g_strv_contains(kAdopted, name + strlen("Cairo"));
}

}  // namespace gio
