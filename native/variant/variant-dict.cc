// g_variant_dict_init, which introspection leaves out.
#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// (dict, entries or null) makes a dictionary usable again after GLib has ended or cleared it.
Napi::Value RefillDict(const Napi::CallbackInfo& info) {
  void* dict = Unwrap(info[0], G_TYPE_VARIANT_DICT, "GLib.VariantDict");
  void* entries = info[1].IsNull() ? nullptr : Unwrap(info[1], G_TYPE_VARIANT, "GLib.Variant");
  g_variant_dict_init(static_cast<GVariantDict*>(dict), static_cast<GVariant*>(entries));
  return {};
}

const Exports exports{{"refillDict", RefillDict}};

}  // namespace
}  // namespace gio
