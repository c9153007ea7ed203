#include "convert/wrappers.h"

#include <algorithm>
#include <cstring>
#include <unordered_set>
#include <utility>

#include "convert/native-memory.h"

namespace gio {
namespace {

G_DEFINE_QUARK(node_gio_type, js_type)
G_DEFINE_QUARK(node_gio_instance, js_instance)

// node-gtk takes its own reference or copy of what the value holds, so the value need not own it.
Napi::Value Convert(GType gtype, void* pointer) {
  if (!pointer) return Env().Null();
  runtime.value->g_type = gtype;
  runtime.value->data[0].v_pointer = pointer;
  Finally clear([] { *runtime.value = GValue(); });
  napi_value value = Dereference(runtime.value_wrapper);
  bool is_boxed = gtype != G_TYPE_OBJECT && gtype != G_TYPE_VARIANT;
  Napi::Value wrapper =
      is_boxed ? CallHook(Hook::kConvertValue, {value, Napi::Boolean::New(Env(), true)})
               : CallHook(Hook::kConvertValue, {value});
  Weigh(wrapper, gtype == G_TYPE_OBJECT ? G_OBJECT_TYPE(pointer) : gtype, pointer);
  return wrapper;
}

Napi::Value WrapPointer(const std::string& name, GType gtype, void* pointer) {
  return CallHook(Hook::kWrapPointer, {Napi::String::New(Env(), name),
                                       AddressToJs(guintptr(pointer)), AddressToJs(gtype)});
}

Reference* InstanceReference(GObject* object) {
  return static_cast<Reference*>(g_object_get_qdata(object, js_instance_quark()));
}

void Adopt(GObject* object, const Napi::Value& wrapper) {
  Reference* known = InstanceReference(object);
  if (known && !known->Get().IsEmpty()) return;
  g_object_set_qdata_full(object, js_instance_quark(), new Reference(wrapper, Reference::kWeak),
                          Delete<Reference>);
  CallHook(Hook::kAdoptInstance, {wrapper, AddressToJs(G_OBJECT_TYPE(object))});
}

// Shows lib/ the first wrapper of each type. node-gtk tells of no class that lacks interfaces.
void Meet(GType gtype, const Napi::Value& wrapper) {
  static auto& met = *new std::unordered_set<GType>;
  static GType last = G_TYPE_INVALID;
  if (std::exchange(last, gtype) != gtype && met.insert(gtype).second)
    CallHook(Hook::kMeetClass, {wrapper, AddressToJs(gtype)});
}

}  // namespace

Located Locate(const Napi::Value& value) {
  CallHook(Hook::kLocate, {value});
  return Exchanged();
}

std::string WithArticle(const std::string& name) {
  return (strchr("AEIOU", name[0]) ? "an " : "a ") + name;
}

void* Unwrap(const Napi::Value& value, GType gtype, const std::string& name) {
  Located found = Locate(value);
  if (!found.Is(gtype)) throw Misuse{Misuse::kType, WithArticle(name), value};
  return found.address;
}

Napi::Value WrapObject(GObject* object) {
  if (!object) return Env().Null();
  object = extension::object_to_wrap(object);
  // Hide a floating reference from node-gtk, which would take it from the object's maker.
  bool floating = g_object_is_floating(object);
  if (floating) g_object_ref_sink(object);
  Finally restore([&] {
    if (floating) g_object_force_floating(object);
  });
  Napi::Value wrapper = Convert(G_TYPE_OBJECT, object);
  if (IsJsType(G_OBJECT_TYPE(object))) Adopt(object, wrapper);
  Meet(G_OBJECT_TYPE(object), wrapper);
  return wrapper;
}

Napi::Value WrapVariant(GVariant* variant) { return Convert(G_TYPE_VARIANT, variant); }

Napi::Value WrapBoxed(GType gtype, void* boxed) {
  return Convert(gtype,
                 boxed && extension::wrapper_adopts(gtype) ? g_boxed_copy(gtype, boxed) : boxed);
}

// A GValue knows how to count the references of any fundamental type.
void RefFundamental(void* instance) {
  GValue value = G_VALUE_INIT;
  g_value_init_from_instance(&value, instance);
}

void UnrefFundamental(void* instance) {
  OwnedValue value(G_TYPE_FROM_INSTANCE(instance));
  value.data[0].v_pointer = instance;
}

Napi::Value WrapFundamental(void* instance) {
  if (!instance) return Env().Null();
  GType gtype = G_TYPE_FROM_INSTANCE(instance);
  Napi::Value wrapper = WrapPointer(IntrospectedName(gtype), gtype, instance);
  if (G_TYPE_IS_VALUE_TYPE(gtype)) {
    RefFundamental(instance);
    FreeWith(wrapper, instance, UnrefFundamental);
    Weigh(wrapper, gtype, instance);
  }
  return wrapper;
}

Napi::Value WrapStruct(const Type& type, void* record) {
  if (!record) return Env().Null();
  if (!type.inlined) return WrapPointer(type.name, type.gtype, record);
  OwnedMemory<void> copy(g_memdup2(record, type.size));
  Napi::Value wrapper = WrapPointer(type.name, type.gtype, copy.get());
  FreeWith(wrapper, copy.release(), g_free);
  return wrapper;
}

Napi::Value Loan::Lend(const Type& type, void* record) {
  if (!record) return Env().Null();
  return {runtime.env, lent_.emplace_back(WrapPointer(type.name, type.gtype, record))};
}

Napi::Value Loan::LendCopy(const Type& type, void* boxed) {
  Napi::Value wrapper = WrapBoxed(type.gtype, boxed);
  auto* copy = static_cast<char*>(boxed && type.size ? PointerOf(wrapper) : nullptr);
  // Write back only a record whose copy has the same bytes: any other owns memory that C may use.
  if (copy && copy != boxed && !memcmp(copy, boxed, type.size)) {
    copies_.push_back({type.gtype, static_cast<char*>(boxed), copy, {copy, type.size}});
    PinRecord(copy);
  }
  return wrapper;
}

void Loan::End() noexcept {
  for (const auto& [gtype, original, copy, before] : std::exchange(copies_, {})) {
    UnpinRecord(copy);
    if (!memcmp(copy, before.data(), before.size())) continue;
    auto* changed = static_cast<char*>(g_boxed_copy(gtype, copy));
    std::swap_ranges(changed, changed + before.size(), original);
    g_boxed_free(gtype, changed);
  }
  try {
    for (napi_value wrapper : std::exchange(lent_, {})) CallHook(Hook::kRevoke, {wrapper});
  } catch (const Napi::Error&) {
    // The process is ending.
  }
}

void MarkJsType(GType gtype) { g_type_set_qdata(gtype, js_type_quark(), &runtime); }

bool IsJsType(GType gtype) { return g_type_get_qdata(gtype, js_type_quark()); }

Napi::Value JsInstance(GObject* object) {
  Reference* known = InstanceReference(object);
  return known ? known->Get() : WrapObject(object);
}

}  // namespace gio
