// node-gtk reads or writes a GObject property whenever V8 looks for an own property of that name,
// as in Object.hasOwn(). It ends the process on a type that it cannot convert, so its imports are
// redirected to hide such properties from it. Our accessors, on the prototype, still reach them.
#include <girepository.h>

#include "core/exports.h"
#include "core/runtime.h"
#include "workarounds/import-table.h"
#include "workarounds/node-gtk-binary.h"

namespace gio {
namespace {

// GNodeJS::GetGObjectProperty(GObject*, const char*)
constexpr char kSymbol[] = "_ZN7GNodeJS18GetGObjectPropertyEP8_GObjectPKc";

bool NodeGtkConverts(GType gtype) {
  if (gtype == G_TYPE_GTYPE || gtype == G_TYPE_STRV || g_type_is_a(gtype, G_TYPE_OBJECT))
    return true;
  GType fundamental = G_TYPE_FUNDAMENTAL(gtype);
  if (fundamental == G_TYPE_BOXED)
    return Owned<GIBaseInfo, g_base_info_unref>(g_irepository_find_by_gtype(nullptr, gtype)) !=
           nullptr;
  return (fundamental >= G_TYPE_CHAR && fundamental <= G_TYPE_STRING) ||
         fundamental == G_TYPE_PARAM || fundamental == G_TYPE_VARIANT;
}

GParamSpec* FindConvertible(GObjectClass* klass, const char* name) {
  GParamSpec* spec = g_object_class_find_property(klass, name);
  return spec && NodeGtkConverts(spec->value_type) ? spec : nullptr;
}

void GetIfReadable(GObject* object, const char* name, GValue* value) {
  if (g_object_class_find_property(G_OBJECT_GET_CLASS(object), name)->flags & G_PARAM_READABLE)
    g_object_get_property(object, name, value);
}

Napi::Value FencePropertyFallback(const Napi::CallbackInfo&) {
  if (void* member = NodeGtkSymbol(kSymbol)) {
    RedirectImport(member, "g_object_class_find_property",
                   reinterpret_cast<void*>(FindConvertible));
    RedirectImport(member, "g_object_get_property", reinterpret_cast<void*>(GetIfReadable));
  }
  return {};
}

const Exports exports{{"fencePropertyFallback", FencePropertyFallback}};

}  // namespace
}  // namespace gio
