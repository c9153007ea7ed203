// Which values a property can hold. Typelibs have neither nicks nor a way to find a GParamSpec.
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/glib-owners.h"

namespace gio {
namespace {

template <typename Class>
Napi::Array NicksOf(Napi::Env env, GType gtype) {
  Owned<void, g_type_class_unref> owner(g_type_class_ref(gtype));
  auto* klass = static_cast<Class*>(owner.get());
  Napi::Array nicks = Napi::Array::New(env, klass->n_values);
  for (guint i = 0; i < klass->n_values; i++) nicks.Set(i, klass->values[i].value_nick);
  return nicks;
}

// (gtype, name), of a property that is known to exist.
Napi::Value DescribePropertyValues(const Napi::CallbackInfo& info) {
  Owned<void, g_type_class_unref> klass(g_type_class_ref(AddressFromJs(info[0])));
  std::string name = info[1].As<Napi::String>();
  GType type = g_object_class_find_property(G_OBJECT_CLASS(klass.get()), name.c_str())->value_type;
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("fundamental", g_type_name(G_TYPE_FUNDAMENTAL(type)));
  if (G_TYPE_IS_ENUM(type)) result.Set("nicks", NicksOf<GEnumClass>(info.Env(), type));
  if (G_TYPE_IS_FLAGS(type)) result.Set("nicks", NicksOf<GFlagsClass>(info.Env(), type));
  return result;
}

const Exports exports{{"describePropertyValues", DescribePropertyValues}};

}  // namespace
}  // namespace gio
