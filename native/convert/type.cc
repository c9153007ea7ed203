#include "convert/type.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "core/exports.h"
#include "typelib/repository.h"
#include "typelib/typelib-json.h"

namespace gio {
namespace {

Type Plain(Kind kind, GType gtype = G_TYPE_INVALID) {
  Type type;
  type.kind = kind;
  type.gtype = gtype;
  return type;
}

Type ArrayOf(Kind container, Kind element) {
  Type type = Plain(container);
  type.element = std::make_shared<Type>(Plain(element));
  type.zero_terminated = container == Kind::kCArray;
  return type;
}

GType GTypeOfEntry(GIBaseInfo* info) {
  if (!GI_IS_REGISTERED_TYPE_INFO(info)) return G_TYPE_NONE;
  GType gtype = g_registered_type_info_get_g_type(info);
  bool record = GI_IS_STRUCT_INFO(info) || GI_IS_UNION_INFO(info);
  if (!record || gtype != G_TYPE_NONE) return gtype;
  std::string name =
      std::string("NodeGio") + g_base_info_get_namespace(info) + '+' + g_base_info_get_name(info);
  gtype = g_type_from_name(name.c_str());
  return gtype ? gtype : g_pointer_type_register_static(name.c_str());
}

bool IsObjectType(GType gtype) {
  return g_type_is_a(gtype, G_TYPE_OBJECT) || G_TYPE_IS_INTERFACE(gtype);
}

Type ParseNamed(const std::string& kind, const Napi::Object& ref) {
  Type type;
  type.name = ref.Get("name").As<Napi::String>();
  OwnedInfo info = FindEntry(type.name);
  if (!info) throw Napi::Error::New(Env(), "The type " + type.name + " is in no loaded typelib");
  type.gtype = GTypeOfEntry(info.get());
  if (kind == "object") {
    type.kind = IsObjectType(type.gtype) ? Kind::kObject : Kind::kFundamental;
  } else if (kind == "struct") {
    type.kind = G_TYPE_IS_BOXED(type.gtype) ? Kind::kBoxed : Kind::kStruct;
    type.size = ref.Get("size").As<Napi::Number>().Uint32Value();
    type.inlined = ref.Get("inline").ToBoolean();
  } else {
    type.kind = kind == "enum" ? Kind::kEnum : Kind::kFlags;
    GITypeTag storage = g_enum_info_get_storage_type(info.get());
    type.size = storage <= GI_TYPE_TAG_UINT8 ? 1 : storage <= GI_TYPE_TAG_UINT16 ? 2 : 4;
    bool closed = type.kind == Kind::kEnum && !ref.Get("open").ToBoolean();
    for (int i = 0; closed && i < g_enum_info_get_n_values(info.get()); i++) {
      OwnedInfo member(g_enum_info_get_value(info.get(), i));
      type.members.push_back(static_cast<gint32>(g_value_info_get_value(member.get())));
    }
    std::sort(type.members.begin(), type.members.end());
  }
  return type;
}

Type DeriveBoxed(GType gtype) {
  if (gtype == G_TYPE_STRV) return ArrayOf(Kind::kCArray, Kind::kUtf8);
  if (gtype == G_TYPE_BYTE_ARRAY) return ArrayOf(Kind::kByteArray, Kind::kUint8);
  if (gtype == G_TYPE_BYTES) return Plain(Kind::kBytes, gtype);
  if (gtype == G_TYPE_ERROR) return Plain(Kind::kError, gtype);
  if (gtype == G_TYPE_CLOSURE) return Plain(Kind::kClosure, gtype);
  bool container = gtype == G_TYPE_HASH_TABLE || gtype == G_TYPE_ARRAY || gtype == G_TYPE_PTR_ARRAY;
  bool known = OwnedInfo(g_irepository_find_by_gtype(nullptr, gtype)) != nullptr;
  return Plain(known && !container ? Kind::kBoxed : Kind::kPointer, gtype);
}

Type Derive(GType gtype) {
  constexpr bool kWideLong = sizeof(long) == 8;
  if (gtype == G_TYPE_GTYPE) return Plain(Kind::kGType);
  switch (G_TYPE_FUNDAMENTAL(gtype)) {
    case G_TYPE_INVALID:
    case G_TYPE_NONE: return Plain(Kind::kVoid);
    case G_TYPE_BOOLEAN: return Plain(Kind::kBoolean);
    case G_TYPE_CHAR: return Plain(Kind::kInt8);
    case G_TYPE_UCHAR: return Plain(Kind::kUint8);
    case G_TYPE_INT: return Plain(Kind::kInt32);
    case G_TYPE_UINT: return Plain(Kind::kUint32);
    case G_TYPE_LONG: return Plain(kWideLong ? Kind::kInt64 : Kind::kInt32);
    case G_TYPE_ULONG: return Plain(kWideLong ? Kind::kUint64 : Kind::kUint32);
    case G_TYPE_INT64: return Plain(Kind::kInt64);
    case G_TYPE_UINT64: return Plain(Kind::kUint64);
    case G_TYPE_FLOAT: return Plain(Kind::kFloat);
    case G_TYPE_DOUBLE: return Plain(Kind::kDouble);
    case G_TYPE_STRING: return Plain(Kind::kUtf8);
    case G_TYPE_ENUM: return Plain(Kind::kEnum, gtype);
    case G_TYPE_FLAGS: return Plain(Kind::kFlags, gtype);
    case G_TYPE_VARIANT: return Plain(Kind::kVariant, gtype);
    case G_TYPE_BOXED: return DeriveBoxed(gtype);
    case G_TYPE_OBJECT:
    case G_TYPE_INTERFACE: return Plain(Kind::kObject, gtype);
    default:
      return Plain(G_TYPE_IS_INSTANTIATABLE(gtype) ? Kind::kFundamental : Kind::kPointer, gtype);
  }
}

void CollectTypes(GType root, std::unordered_set<GType>& all) {
  all.insert(root);
  guint count;
  OwnedMemory<GType> children(g_type_children(root, &count));
  for (guint i = 0; i < count; i++) CollectTypes(children.get()[i], all);
}

Napi::Value GTypeOfName(const Napi::CallbackInfo& info) {
  OwnedInfo entry = FindEntry(info[0].As<Napi::String>());
  return AddressToJs(entry ? GTypeOfEntry(entry.get()) : G_TYPE_INVALID);
}

// The introspected class nearest to a GType, then its introspected interfaces.
Napi::Value NamesOfGType(const Napi::CallbackInfo& info) {
  GType gtype = AddressFromJs(info[0]);
  Napi::Array names = Napi::Array::New(info.Env());
  guint count;
  OwnedMemory<GType> interfaces(g_type_interfaces(gtype, &count));
  for (guint i = 0; i <= count; i++) {
    std::string name = IntrospectedName(i ? interfaces.get()[i - 1] : gtype);
    if (!name.empty()) names.Set(names.Length(), name);
  }
  return names;
}

Napi::Value IsA(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(),
                            g_type_is_a(AddressFromJs(info[0]), AddressFromJs(info[1])));
}

const Exports exports{{"gtypeOfName", GTypeOfName}, {"namesOfGType", NamesOfGType}, {"isA", IsA}};

}  // namespace

bool Type::IsByteArray() const {
  return kind == Kind::kByteArray ||
         ((kind == Kind::kCArray || kind == Kind::kGArray) && element->kind == Kind::kUint8);
}

size_t Type::StorageSize() const {
  switch (kind) {
    case Kind::kInt8:
    case Kind::kUint8: return 1;
    case Kind::kInt16:
    case Kind::kUint16: return 2;
    case Kind::kInt64:
    case Kind::kUint64:
    case Kind::kDouble: return 8;
    case Kind::kGType: return sizeof(GType);
    case Kind::kEnum:
    case Kind::kFlags: return size ? size : 4;
    case Kind::kCArray: return inlined ? fixed_size * element->StorageSize() : sizeof(void*);
    default: return inlined ? size : IsPointer() ? sizeof(void*) : 4;
  }
}

Type ParseType(const Napi::Value& type_ref) {
  static const std::map<std::string, Kind> kinds = {
      {"void", Kind::kVoid},         {"boolean", Kind::kBoolean},
      {"int8", Kind::kInt8},         {"uint8", Kind::kUint8},
      {"int16", Kind::kInt16},       {"uint16", Kind::kUint16},
      {"int32", Kind::kInt32},       {"uint32", Kind::kUint32},
      {"int64", Kind::kInt64},       {"uint64", Kind::kUint64},
      {"float", Kind::kFloat},       {"double", Kind::kDouble},
      {"unichar", Kind::kUnichar},   {"gtype", Kind::kGType},
      {"pointer", Kind::kPointer},   {"utf8", Kind::kUtf8},
      {"filename", Kind::kFilename}, {"error", Kind::kError},
      {"bytes", Kind::kBytes},       {"variant", Kind::kVariant},
      {"closure", Kind::kClosure},   {"callback", Kind::kCallback},
      {"c", Kind::kCArray},          {"garray", Kind::kGArray},
      {"ptrarray", Kind::kPtrArray}, {"bytearray", Kind::kByteArray},
      {"list", Kind::kList},         {"slist", Kind::kSList},
      {"hash", Kind::kHash}};
  auto ref = type_ref.As<Napi::Object>();
  std::string kind = ref.Get(ref.Has("container") ? "container" : "kind").As<Napi::String>();
  auto found = kinds.find(kind);
  if (found == kinds.end()) return ParseNamed(kind, ref);

  Type type = Plain(found->second);
  auto number = [&](const char* key) { return ref.Get(key).IsNumber() ? IntOf(ref.Get(key)) : -1; };
  auto part = [&](const char* key) -> std::shared_ptr<const Type> {
    if (!ref.Has(key)) return nullptr;
    auto inner = std::make_shared<Type>(ParseType(ref.Get(key)));
    // Only C arrays and GArrays hold records themselves.
    if (inner->kind == Kind::kCArray || (type.kind != Kind::kCArray && type.kind != Kind::kGArray))
      inner->inlined = false;
    return inner;
  };
  type.element = part("element");
  type.key = part("key");
  type.length_index = number("length");
  type.fixed_size = number("fixedSize");
  type.zero_terminated = ref.Get("zeroTerminated").ToBoolean();
  type.inlined =
      type.kind == Kind::kCArray && type.fixed_size >= 0 && ref.Get("inline").ToBoolean();
  return type;
}

const Type& TypeOf(GType gtype) {
  static auto& types = *new std::unordered_map<GType, Type>;
  auto found = types.find(gtype);
  if (found != types.end()) return found->second;
  Type type = Derive(gtype);
  if (type.gtype) {
    OwnedInfo info(g_irepository_find_by_gtype(nullptr, gtype));
    type.name = info ? QualifiedName(info.get()) : g_type_name(gtype);
  }
  return types[gtype] = std::move(type);
}

bool IsGType(GType gtype) {
  static auto& known = *new std::unordered_set<GType>;
  if (known.count(gtype)) return true;
  for (GType root = G_TYPE_NONE; root <= G_TYPE_FUNDAMENTAL_MAX; root += G_TYPE_MAKE_FUNDAMENTAL(1))
    if (g_type_name(root)) CollectTypes(root, known);
  return known.count(gtype);
}

std::string IntrospectedName(GType gtype) {
  for (; gtype; gtype = g_type_parent(gtype))
    if (OwnedInfo info{g_irepository_find_by_gtype(nullptr, gtype)})
      return QualifiedName(info.get());
  return {};
}

GIArgument Load(const Type& type, const void* memory) {
  if (type.inlined) return PointerArgument(memory);
  GIArgument value = IntegerArgument(0);
  memcpy(&value, memory, type.StorageSize());
  return value;
}

void Store(const Type& type, GIArgument value, void* memory) {
  memcpy(memory, type.inlined ? value.v_pointer : &value, type.StorageSize());
}

gint64 IntegerOf(const Type& type, GIArgument value) {
  switch (type.kind) {
    case Kind::kInt8: return value.v_int8;
    case Kind::kUint8: return value.v_uint8;
    case Kind::kInt16: return value.v_int16;
    case Kind::kUint16: return value.v_uint16;
    case Kind::kInt32:
    case Kind::kBoolean:
    case Kind::kEnum: return value.v_int32;
    case Kind::kUint32:
    case Kind::kFlags: return value.v_uint32;
    default: return value.v_int64;
  }
}

}  // namespace gio
