// Reading and writing properties, and constructing objects with them.
#include "object/properties.h"

#include <deque>

#include "call/call.h"
#include "convert/convert.h"
#include "convert/native-memory.h"
#include "convert/text.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/waiting-call.h"
#include "object/subclass.h"

namespace gio {
namespace {

struct Property {
  GParamSpec* spec;
  Type type;
  std::string label;
  // A write may wait for the threads of this library, and a read for the locks that they hold.
  const char* library = nullptr;
};

auto& properties = *new std::deque<Property>;

const Property& PropertyById(double id) { return properties[static_cast<size_t>(id)]; }

// Classes of static types are never finalized, so the reference is not given back.
GObjectClass* ClassOf(GType gtype) { return static_cast<GObjectClass*>(g_type_class_ref(gtype)); }

GParamSpec* SpecOf(const Napi::CallbackInfo& info) {
  std::string name = info[1].As<Napi::String>();
  return g_object_class_find_property(ClassOf(AddressFromJs(info[0])), name.c_str());
}

// (gtype, whether to leave out raw pointers)
Napi::Value ListProperties(const Napi::CallbackInfo& info) {
  GType gtype = AddressFromJs(info[0]);
  guint count;
  OwnedMemory<GParamSpec*> specs(
      G_TYPE_IS_INTERFACE(gtype)
          ? g_object_interface_list_properties(g_type_default_interface_ref(gtype), &count)
          : g_object_class_list_properties(ClassOf(gtype), &count));
  Napi::Array list = Napi::Array::New(Env());
  for (guint i = 0; i < count; i++) {
    GParamSpec* spec = specs.get()[i];
    if (spec->value_type != G_TYPE_POINTER || !info[1].ToBoolean())
      list.Set(list.Length(), spec->name);
  }
  return list;
}

// A typelib may name the wrong container.
bool Fits(const Type& declared, GType gtype) {
  if (gtype == G_TYPE_PTR_ARRAY) return declared.kind == Kind::kPtrArray;
  if (gtype == G_TYPE_ARRAY) return declared.kind == Kind::kGArray;
  if (gtype == G_TYPE_HASH_TABLE) return declared.kind == Kind::kHash;
  return declared.IsPointer() && (G_TYPE_IS_BOXED(gtype) || g_type_is_a(gtype, G_TYPE_POINTER));
}

// (gtype, name, label, the typelib's type) gives the id of a property that is known to exist.
Napi::Value PrepareProperty(const Napi::CallbackInfo& info) {
  GParamSpec* spec = SpecOf(info);
  Type type = TypeOf(spec->value_type);
  if (info[3].IsObject()) {
    // The typelib's type is used only where it is more exact than the GType.
    Type declared = ParseType(info[3]);
    declared.inlined = false;
    bool refines = type.kind == Kind::kPointer ? Fits(declared, spec->value_type)
                   : type.kind == Kind::kUtf8
                       ? declared.kind == Kind::kFilename
                       : type.kind == Kind::kUint32 && declared.kind == Kind::kUnichar;
    if (refines) type = declared;
  }
  properties.push_back({spec, type, info[2].As<Napi::String>()});
  // The fifth argument names the library whose threads the type works with.
  if (info[4].IsString() && !IsJsType(spec->owner_type))
    properties.back().library = g_intern_string(info[4].As<Napi::String>().Utf8Value().c_str());
  return Napi::Number::New(Env(), properties.size() - 1);
}

// The type of the elements of an array, then that of theirs, and so on.
void AddElementTypes(GParamSpec* spec, Napi::Array& types) {
  if (!extension::has_element_spec(spec)) return;
  GParamSpec* element = reinterpret_cast<GParamSpecValueArray*>(spec)->element_spec;
  if (!element) return;
  types.Set(types.Length(), AddressToJs(element->value_type));
  AddElementTypes(element, types);
}

// (id) gives nothing if the addon converts the property's values. Otherwise it gives their GType,
// followed by those of their elements.
Napi::Value OpaqueTypesOf(const Napi::CallbackInfo& info) {
  const Property& property = PropertyById(info[0].As<Napi::Number>());
  if (property.type.kind != Kind::kPointer) return {};
  Napi::Array types = Napi::Array::New(Env());
  types.Set(0u, AddressToJs(property.spec->value_type));
  AddElementTypes(property.spec, types);
  return types;
}

// (gtype, name)
Napi::Value PropertyFlags(const Napi::CallbackInfo& info) {
  return Napi::Number::New(Env(), static_cast<guint>(SpecOf(info)->flags));
}

template <typename Class>
Napi::Array NicksOf(GType gtype) {
  auto* klass = static_cast<Class*>(g_type_class_ref(gtype));
  Napi::Array nicks = Napi::Array::New(Env(), klass->n_values);
  for (guint i = 0; i < klass->n_values; i++) nicks.Set(i, klass->values[i].value_nick);
  return nicks;
}

// (gtype, name) says which values an existing property can hold. Typelibs have no nicks.
Napi::Value DescribePropertyValues(const Napi::CallbackInfo& info) {
  GType type = SpecOf(info)->value_type;
  Napi::Object result = Napi::Object::New(Env());
  result.Set("typeName", g_type_name(type));
  result.Set("fundamental", g_type_name(G_TYPE_FUNDAMENTAL(type)));
  if (G_TYPE_IS_ENUM(type)) result.Set("nicks", NicksOf<GEnumClass>(type));
  if (G_TYPE_IS_FLAGS(type)) result.Set("nicks", NicksOf<GFlagsClass>(type));
  return result;
}

[[noreturn]] void Refuse(const Property& property, const char* why) {
  throw Napi::TypeError::New(Env(), property.label + why);
}

std::string RangeOf(GParamSpec* spec) {
  auto between = [](auto* typed) {
    return "from " + std::to_string(typed->minimum) + " to " + std::to_string(typed->maximum);
  };
  if (G_IS_PARAM_SPEC_INT(spec)) return between(G_PARAM_SPEC_INT(spec));
  if (G_IS_PARAM_SPEC_UINT(spec)) return between(G_PARAM_SPEC_UINT(spec));
  if (G_IS_PARAM_SPEC_INT64(spec)) return between(G_PARAM_SPEC_INT64(spec));
  if (G_IS_PARAM_SPEC_UINT64(spec)) return between(G_PARAM_SPEC_UINT64(spec));
  return std::string("within what this ") + g_type_name(spec->value_type) + " property allows";
}

// What the addon cannot convert comes in a GObject.Value, or is null where C has a pointer.
void LoadOpaque(const Property& property, const Napi::Value& given, GValue* value) {
  GType gtype = G_VALUE_TYPE(value);
  Located found = Locate(given);
  if (found.Is(G_TYPE_VALUE) && G_VALUE_HOLDS(found.address, gtype))
    return g_value_copy(static_cast<GValue*>(found.address), value);
  bool nullable = G_VALUE_HOLDS_BOXED(value) || G_VALUE_HOLDS_POINTER(value);
  if (!nullable) throw Misuse{Misuse::kType, "a GObject.Value of " + property.type.name, given};
  if (!given.IsNull() && !given.IsUndefined())
    throw Misuse{Misuse::kType, "null (a value of this C type is not supported)", given};
}

void LoadValue(const Property& property, const Napi::Value& given, GValue* value, Arena& arena) {
  GParamSpec* spec = property.spec;
  if (!(spec->flags & G_PARAM_WRITABLE)) Refuse(property, " is read-only");
  try {
    g_value_init(value, spec->value_type);
    if (property.type.kind == Kind::kPointer)
      LoadOpaque(property, given, value);
    else
      SetValue(value, ToC(property.type, given, Transfer::kNone, true, arena));
    if (g_param_value_validate(spec, value) && !(spec->flags & G_PARAM_LAX_VALIDATION))
      throw Misuse{Misuse::kRange, RangeOf(spec), given};
  } catch (const Misuse& misuse) {
    misuse.Raise(property.label);
  }
}

napi_value GetProperty(napi_callback_info) {
  const Property& property = PropertyById(runtime.exchange->plan);
  if (!(property.spec->flags & G_PARAM_READABLE)) Refuse(property, " cannot be read");
  OwnedValue value(property.spec->value_type);
  CallFrame frame;
  auto* object = static_cast<GObject*>(Exchanged().address);
  auto read = [&] { g_object_get_property(object, property.spec->name, &value); };
  property.library&& InCallbackOfThread() ? RunServing(property.library, read) : read();
  if (frame.Failed()) frame.Raise(property.label);
  // lib/ converts or refuses these.
  if (property.type.kind == Kind::kPointer) return WrapBoxed(G_TYPE_VALUE, &value);
  return ToJs(property.type, PeekValue(&value), false);
}

napi_value SetProperty(napi_callback_info info) {
  const Property& property = PropertyById(runtime.exchange->plan);
  auto* object = static_cast<GObject*>(Exchanged().address);
  if (property.spec->flags & G_PARAM_CONSTRUCT_ONLY)
    Refuse(property, " can be set only in the constructor");
  Arena arena;
  OwnedValue value;
  LoadValue(property, Inputs(info, 1)[0], &value, arena);
  CallFrame frame;
  auto write = [&] { g_object_set_property(object, property.spec->name, &value); };
  property.library ? RunServing(property.library, write) : write();
  if (frame.Failed()) frame.Raise(property.label);
  return nullptr;
}

// (gtype, label, property ids, values)
Napi::Value Construct(const Napi::CallbackInfo& info) {
  ReleaseCollectedIfDue();
  GType gtype = AddressFromJs(info[0]);
  auto ids = info[2].As<Napi::Array>(), given = info[3].As<Napi::Array>();
  Arena arena;
  std::vector<const char*> names;
  std::vector<OwnedValue> values(ids.Length());
  for (uint32_t i = 0; i < values.size(); i++) {
    const Property& property = PropertyById(ids.Get(i).As<Napi::Number>());
    names.push_back(property.spec->name);
    LoadValue(property, given.Get(i), &values[i], arena);
  }

  CallFrame frame;
  expected_from_js = gtype;
  GObject* object = g_object_new_with_properties(gtype, names.size(), names.data(), values.data());
  // A half-made object is left alone: disposing of it could do more harm.
  if (frame.Failed()) frame.Raise(info[1].As<Napi::String>());
  // Toplevel windows sink their own floating reference.
  bool ours = !G_IS_INITIALLY_UNOWNED(object) || g_object_is_floating(object);
  return Consume(TypeOf(G_TYPE_OBJECT), PointerArgument(object),
                 ours ? Transfer::kFull : Transfer::kNone, false);
}

const Exports exports{{"listProperties", ListProperties},
                      {"prepareProperty", PrepareProperty},
                      {"opaqueTypesOf", OpaqueTypesOf},
                      {"propertyFlags", PropertyFlags},
                      {"describePropertyValues", DescribePropertyValues},
                      {"getProperty", Throwing<GetProperty>},
                      {"setProperty", Throwing<SetProperty>},
                      {"construct", Construct}};

}  // namespace
}  // namespace gio
