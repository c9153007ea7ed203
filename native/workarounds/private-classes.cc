// Finds the private types, such as GLocalFile, for which node-gtk made a class before node-gio was
// loaded. node-gtk keeps each class under a quark of its GType.
#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

G_DEFINE_QUARK(node_gio_completed, completed)

void CollectWrappedTypes(GType gtype, Napi::Array& samples) {
  static GQuark node_gtk_class = g_quark_from_static_string("gnode_js_function");
  if (!g_type_get_qdata(gtype, node_gtk_class)) return;
  guint interfaces;
  g_free(g_type_interfaces(gtype, &interfaces));
  bool introspected = OwnedInfo(g_irepository_find_by_gtype(nullptr, gtype)) != nullptr;
  // The sample is never constructed, so it must never be finalized: its reference stays.
  if (interfaces && !introspected && !G_TYPE_IS_ABSTRACT(gtype) && !IsJsType(gtype) &&
      !g_type_get_qdata(gtype, completed_quark()))
    samples.Set(samples.Length(), WrapObject(G_OBJECT(g_type_create_instance(gtype))));
  guint count;
  OwnedMemory<GType> children(g_type_children(gtype, &count));
  for (guint i = 0; i < count; i++) CollectWrappedTypes(children.get()[i], samples);
}

// Gives an instance of each, since JavaScript can reach such a class only through one.
Napi::Value SamplePrivateTypes(const Napi::CallbackInfo& info) {
  Napi::Array samples = Napi::Array::New(info.Env());
  CollectWrappedTypes(G_TYPE_OBJECT, samples);
  return samples;
}

Napi::Value MarkCompleted(const Napi::CallbackInfo& info) {
  g_type_set_qdata(AddressFromJs(info[0]), completed_quark(), &runtime);
  return {};
}

const Exports exports{{"markCompleted", MarkCompleted}, {"samplePrivateTypes", SamplePrivateTypes}};

}  // namespace
}  // namespace gio
