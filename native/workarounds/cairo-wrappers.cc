// node-gtk binds cairo by hand, and those wrappers follow rules of their own.
#include <cstring>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// Each of node-gtk's cairo wrappers, except a context's, points to a Nan::ObjectWrap of this shape.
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

bool IsAdoptedByWrapper(GType gtype) {
  static const char* const kAdopted[] = {"Surface",  "Pattern",    "Region", "FontOptions",
                                         "FontFace", "ScaledFont", nullptr};
  const char* name = g_type_name(gtype);
  return g_str_has_prefix(name, "Cairo") && g_strv_contains(kAdopted, name + strlen("Cairo"));
}

const auto set = extension::wrapper_adopts = IsAdoptedByWrapper;

}  // namespace
}  // namespace gio
