#include "object/subclass.h"

#include <deque>

#include "call/callback.h"
#include "call/trampoline.h"
#include "convert/convert.h"
#include "core/call-frame.h"
#include "core/exports.h"
#include "core/js-thread.h"

namespace gio {
namespace {

struct JsProperty {
  JsProperty(const Napi::Object& spec)
      : label(spec.Get("label").As<Napi::String>()), get(spec.Get("get")), set(spec.Get("set")) {}
  std::string label;
  Reference get, set;
};

struct VirtualMethod {
  const Plan* plan;
  void* code;
  // Only for a slot that would be empty otherwise.
  bool fallback;
};

// Never freed, like its type.
struct ClassData {
  struct Installed {
    guint id;
    std::string name;
    // Null for one that an interface declares.
    GParamSpec* spec;
  };
  std::vector<Installed> properties;
  std::vector<VirtualMethod> methods;
};

// Property ids are unique across classes, since GObject does not say which class it is asking.
auto& js_properties = *new std::deque<JsProperty>;

void GetProperty(GObject* object, guint id, GValue* value, GParamSpec*) {
  bool entered = EnterJs([&] {
    const JsProperty& property = js_properties[id - 1];
    Napi::Value self = JsInstance(object);
    if (self.IsEmpty()) return;
    const Plan& plan = PlanForValues(property.label, {G_VALUE_TYPE(value)});
    SetValue(value, Callback(plan, nullptr).Run(property.get.Get(), self));
  });
  if (!entered) ReportSkipped("A property's getter");
}

void SetProperty(GObject* object, guint id, const GValue* value, GParamSpec*) {
  bool entered = EnterJs([&] {
    const JsProperty& property = js_properties[id - 1];
    Napi::Value self = JsInstance(object);
    if (self.IsEmpty()) return;
    GIArgument argument = PeekValue(value);
    Callback(PlanForValues(property.label, {G_TYPE_NONE, G_VALUE_TYPE(value)}), &argument)
        .Run(property.set.Get(), self);
  });
  if (!entered) ReportSkipped("A property's setter");
}

GObject* Construct(GType gtype, guint count, GObjectConstructParam* properties) {
  bool from_js = OnJsThread() && std::exchange(expected_from_js, G_TYPE_INVALID) == gtype;
  GType native = gtype;
  while (G_OBJECT_CLASS(g_type_class_peek(native))->constructor == Construct)
    native = g_type_parent(native);
  GObject* object =
      G_OBJECT_CLASS(g_type_class_peek(native))->constructor(gtype, count, properties);
  if (object && !from_js && IsJsType(gtype) &&
      !EnterJs([&] { CallHook(Hook::kConstructInstance, {WrapObject(object)}); }))
    ReportSkipped("A constructor");
  return object;
}

void FillVtable(void* vtable, GType interface, const ClassData& data) {
  for (const auto& [plan, code, fallback] : data.methods) {
    GType owner = plan->receiver->gtype;
    if (interface ? owner != interface : G_TYPE_IS_INTERFACE(owner)) continue;
    void*& slot = G_STRUCT_MEMBER(void*, vtable, plan->vtable_offset);
    if (!fallback || !slot) slot = code;
  }
}

void InitClass(gpointer vtable, gpointer class_data) {
  const auto& data = *static_cast<ClassData*>(class_data);
  auto* klass = G_OBJECT_CLASS(vtable);
  klass->constructor = Construct;
  klass->get_property = GetProperty;
  klass->set_property = SetProperty;
  FillVtable(vtable, G_TYPE_INVALID, data);
  for (const auto& [id, name, spec] : data.properties)
    spec ? g_object_class_install_property(klass, id, spec)
         : g_object_class_override_property(klass, id, name.c_str());
}

void InitInterface(gpointer vtable, gpointer class_data) {
  FillVtable(vtable, G_TYPE_FROM_INTERFACE(vtable), *static_cast<ClassData*>(class_data));
}

template <typename Visit>
void Each(const Napi::Object& owner, const char* key, Visit visit) {
  auto list = owner.Get(key).As<Napi::Array>();
  for (uint32_t i = 0; i < list.Length(); i++) visit(list.Get(i).As<Napi::Object>());
}

ClassData* ReadClass(const Napi::Object& spec) {
  auto data = std::make_unique<ClassData>();
  Each(spec, "properties", [&](const Napi::Object& property) {
    js_properties.emplace_back(property);
    data->properties.push_back({static_cast<guint>(js_properties.size()),
                                property.Get("name").As<Napi::String>(),
                                PointerOf<GParamSpec>(property.Get("spec"))});
  });
  Each(spec, "virtualMethods", [&](const Napi::Object& method) {
    const Plan& plan = PlanById(method.Get("plan"));
    auto* trampoline = new Trampoline(plan, method.Get("implementation"), Param::kForever);
    data->methods.push_back({&plan, trampoline->code(), method.Get("fallback").ToBoolean()});
  });
  return data.release();
}

void AddSignal(GType gtype, const Napi::Object& signal) {
  std::vector<GType> params;
  Each(signal, "params",
       [&](const Napi::Object& param) { params.push_back(AddressFromJs(param)); });
  std::string rule = signal.Get("accumulator").ToString();
  GSignalAccumulator accumulator = rule == "first-wins"     ? g_signal_accumulator_first_wins
                                   : rule == "true-handled" ? g_signal_accumulator_true_handled
                                                            : nullptr;
  g_signal_newv(signal.Get("name").ToString().Utf8Value().c_str(), gtype,
                GSignalFlags(IntOf(signal.Get("flags"))), nullptr, accumulator, nullptr, nullptr,
                AddressFromJs(signal.Get("returns")), params.size(), params.data());
}

// Takes lib/seam/addon.ts's `TypeSpec`, and gives the new GType.
Napi::Value RegisterType(const Napi::CallbackInfo& info) {
  auto spec = info[0].As<Napi::Object>();
  std::string name = spec.Get("name").As<Napi::String>();
  GType parent = AddressFromJs(spec.Get("parent"));
  ClassData* data = ReadClass(spec);

  CallFrame frame;
  GTypeQuery query;
  g_type_query(parent, &query);
  GTypeInfo type_info{};
  type_info.class_size = query.class_size;
  type_info.class_init = InitClass;
  type_info.class_data = data;
  type_info.instance_size = query.instance_size;
  GType gtype = g_type_register_static(parent, name.c_str(), &type_info, GTypeFlags(0));
  if (gtype) {
    MarkJsType(gtype);
    GInterfaceInfo interface_info{InitInterface, nullptr, data};
    Each(spec, "interfaces", [&](const Napi::Object& interface) {
      g_type_add_interface_static(gtype, AddressFromJs(interface), &interface_info);
    });
    g_type_class_ref(gtype);
    Each(spec, "signals", [&](const Napi::Object& signal) { AddSignal(gtype, signal); });
  }
  if (frame.Failed()) frame.Raise("registerClass(" + name + ')');
  return AddressToJs(gtype);
}

const Exports exports{{"registerType", RegisterType}};

}  // namespace

}  // namespace gio
